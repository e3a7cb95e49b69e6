package io.luciola.inquiry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.luciola.field.PrimeField;
import io.luciola.poly.Factor;
import io.luciola.poly.Polynomial;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class InquiryTest {
    private final PrimeField field = PrimeField.of(509);
    private final GeometricLines axis =
            GeometricLines.single(new Progression(field, 2, 1), new long[] {0}, new long[] {1});
    private final Oracle square = Oracle.of(field, 1, z -> field.mul(z[0], z[0]));

    @Test
    void branchesShareRoundsAndPoints() {
        List<long[]> values =
                square.resolve(Inquiry.all(3, i -> Target.of(0).ask(axis, i + 1).map(s -> s.values(0))));

        assertThat(values).containsExactly(new long[] {4}, new long[] {4, 9}, new long[] {4, 9, 16});
        assertThat(square.takeProbes()).isEqualTo(3);
        assertThat(square.rounds()).isEqualTo(1);
    }

    @Test
    void longLoopsTakeARoundPerStepAndNoStack() {
        square.resolve(Inquiry.inTurn(20_000, i -> Target.of(0).ask(axis, i % 1_000 == 0 ? 1 : 0)));

        assertThat(square.rounds()).isEqualTo(20);
    }

    @Test
    void theFirstFailingBranchCountsWhateverTheOrderOfWork() {
        Workers backwards = (count, piece) -> IntStream.range(0, count).forEach(i -> piece.accept(count - 1 - i));
        Inquiry<List<Integer>> failing = Inquiry.all(3, i -> {
            throw new Unlucky("branch " + i);
        });

        assertThatThrownBy(() -> failing.advance(backwards)).hasMessage("branch 0");
    }

    @Test
    void recoversFromBadLuckAndFromNothingElse() {
        Inquiry<Long> pole = Inquiry.later(() -> Inquiry.of(field.inverse(0)));
        Inquiry<Long> fault = Inquiry.later(() -> Inquiry.of(Math.negateExact(Long.MIN_VALUE)));

        assertThat(square.resolve(pole.recover(unlucky -> -1L))).isEqualTo(-1);
        assertThatThrownBy(() -> square.resolve(fault.recover(unlucky -> -1L)))
                .isExactlyInstanceOf(ArithmeticException.class);
    }

    @Test
    void anotherParameterStandsInForAPole() {
        Oracle oracle = Oracle.of(field, 1, z -> field.inverse(field.sub(z[0], 3)));

        Samples samples = oracle.resolve(Target.of(0).ask(axis, 3));

        assertThat(samples.parameters(0)).startsWith(2).endsWith(4).doesNotContain(3);
        assertThat(samples.values(0))
                .isEqualTo(Arrays.stream(samples.parameters(0))
                        .map(t -> field.inverse(field.sub(t, 3)))
                        .toArray());
    }

    @Test
    void knownFactorsAreDividedOutOnEveryLine() {
        GeometricLines lines =
                GeometricLines.straight(axis.parameters(), new long[] {0}, new long[] {1}, new long[] {2});
        Polynomial z = Polynomial.variable(1, 0);
        List<Inquiry<Samples>> questions = List.of(
                new Target(0, List.of(new Factor(z, 1))).ask(lines, 1, 2),
                new Target(0, List.of(new Factor(z, -1))).ask(lines, 3, 1));

        List<Samples> samples = square.resolve(Inquiry.all(2, questions::get));

        assertThat(samples.get(0).values(1)).containsExactly(8, 12);
        assertThat(samples.get(1).values(0)).containsExactly(64, 216, 512 - 509);
        assertThat(square.takeProbes()).isEqualTo(5);
    }

    @Test
    void aLineWithoutValuesIsUnlucky() {
        Oracle undefined = Oracle.of(field, 1, z -> field.inverse(0));

        assertThatThrownBy(() -> undefined.resolve(Target.of(0).ask(axis, 1))).isInstanceOf(Unlucky.class);
    }
}
