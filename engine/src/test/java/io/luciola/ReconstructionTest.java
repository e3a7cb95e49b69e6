package io.luciola;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.luciola.api.BlackBoxException;
import io.luciola.api.InputException;
import io.luciola.field.PrimeField;
import io.luciola.poly.Factor;
import io.luciola.poly.Polynomial;
import io.luciola.probe.BlackBox;
import io.luciola.run.Result;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class ReconstructionTest {
    private static final BlackBox TWO_OUTPUTS = (field, point) -> new long[] {
        field.div(point[0], field.add(point[1], 1)), field.div(field.sub(field.pow(point[0], 9), point[1]), 7)
    };

    @Test
    void needsNothingButTheVariables() {
        Result result = Reconstruction.of(TWO_OUTPUTS).variables("x", "y").run();
        PrimeField field = PrimeField.of(1_000_003);
        assertThat(result.variables()).containsExactly("x", "y");
        assertThat(result.functions())
                .map(function -> function.evaluate(field, new long[] {2, 4}))
                .containsExactly(field.div(2, 5), field.div(508, 7));
    }

    @Test
    void theSeedAndNotTheThreadsDecidesTheProbes() {
        assertThat(probes(5, 4)).isEqualTo(probes(5, 1)).isNotEqualTo(probes(6, 1));
    }

    @Test
    void aKnownFactorSavesProbes() {
        Polynomial quadric = Polynomial.builder(2)
                .add(BigInteger.ONE, 0, 0)
                .add(BigInteger.TWO, 1, 1)
                .add(BigInteger.TEN, 0, 2)
                .build();
        BlackBox box = (field, point) -> new long[] {field.div(point[0], field.pow(quadric.evaluate(field, point), 4))};
        Reconstruction job = Reconstruction.of(box).variables("x", "y").seed(1);
        Result unaided = job.run();
        Result aided = job.factors(List.of(quadric)).run();
        assertThat(aided.probes()).isLessThan(unaided.probes());
        assertThat(aided.functions().get(0).factors())
                .containsExactlyInAnyOrder(new Factor(Polynomial.variable(2, 0), 1), new Factor(quadric, -4));
        assertRejected(job.factors(List.of(Polynomial.variable(3, 0)))::run, "a factor has 3 variables, not 2");
    }

    @Test
    void givesUpAtItsLimit() {
        assertThatThrownBy(() -> Reconstruction.of(TWO_OUTPUTS)
                        .variables("x", "y")
                        .maxDegree(2)
                        .run())
                .isInstanceOf(BlackBoxException.class)
                .hasMessageContaining("degree");
    }

    @Test
    void rejectsArgumentsOutOfRange() {
        Reconstruction builder = Reconstruction.of(TWO_OUTPUTS);
        assertRejected(builder::run, "no variables are named");
        assertRejected(() -> builder.variables("x", "x"), "the variable 'x' is named twice");
        assertRejected(() -> builder.variables("x", " "), "variable 2 has an empty name");
        assertRejected(() -> builder.tags("f", "f"), "the tag 'f' is named twice");
        assertRejected(() -> builder.primeBits(30), "from 31 to 63, not 30");
        assertRejected(() -> builder.primeBits(64), "from 31 to 63, not 64");
        assertRejected(() -> builder.threads(0), "threads must be at least 1");
        assertRejected(() -> builder.maxPrimes(0), "maxPrimes must be at least 1");
    }

    private static List<String> probes(long seed, int threads) {
        Queue<String> probes = new ConcurrentLinkedQueue<>();
        BlackBox recording = (field, point) -> {
            assertThat(field.bits()).isEqualTo(40);
            probes.add(field + Arrays.toString(point));
            return TWO_OUTPUTS.evaluate(field, point);
        };
        Result result = Reconstruction.of(recording)
                .variables("x", "y")
                .primeBits(40)
                .seed(seed)
                .threads(threads)
                .run();
        assertThat(result.probes()).isEqualTo(probes.size());
        return probes.stream().sorted().toList();
    }

    private static void assertRejected(ThrowingCallable call, String message) {
        assertThatThrownBy(call).isInstanceOf(InputException.class).hasMessageContaining(message);
    }
}
