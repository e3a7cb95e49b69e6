package io.luciola.survey;

import static org.assertj.core.api.Assertions.assertThat;

import io.luciola.field.Dice;
import io.luciola.field.PrimeField;
import io.luciola.inquiry.Cohort;
import io.luciola.inquiry.Oracle;
import io.luciola.poly.Fraction;
import io.luciola.poly.ModPolynomial;
import io.luciola.poly.RandomAlgebra;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShiftScanTest {
    private final PrimeField field = RandomAlgebra.FIELD;
    private final RandomAlgebra random = new RandomAlgebra(1);

    @Test
    void aConstantTermOnEitherSideNeedsNoShift() {
        Oracle oracle = new Oracle(
                field,
                2,
                List.of(
                        z -> field.div(field.add(z[0], 1), field.add(z[0], z[1])),
                        z -> field.div(field.add(z[0], z[1]), field.add(z[1], 1))));

        assertThat(scan(oracle, oracle.survey(), 2)).containsOnly(0);
    }

    @Test
    void theShiftSuitsAllFunctionsAndCanSpareNoVariable() {
        for (int trial = 0; trial < 30; trial++) {
            int variables = random.between(3, 6);
            List<Fraction<ModPolynomial>> functions = List.of(withoutConstants(variables), withoutConstants(variables));
            Oracle oracle = Oracle.of(functions);

            long[] shift = scan(oracle, oracle.survey(), variables);

            assertThat(functions).allMatch(function -> hasConstantTerm(function, shift));
            for (int v = 0; v < variables; v++) {
                long[] sparser = shift.clone();
                sparser[v] = 0;
                if (shift[v] != 0) {
                    assertThat(functions).anyMatch(function -> !hasConstantTerm(function, sparser));
                }
            }
        }
    }

    /** The function is (a + b) / (a + 2 b), with a and b the products of the first and the second half. */
    @ParameterizedTest
    @ValueSource(ints = {4, 30})
    void takesANumberOfLinesThatIsLinearInTheVariables(int variables) {
        int half = variables / 2;
        Oracle oracle = Oracle.of(field, variables, z -> {
            long a = Arrays.stream(z, 0, half).reduce(1, field::mul);
            long b = Arrays.stream(z, half, variables).reduce(1, field::mul);
            return field.div(field.add(a, b), field.add(a, field.add(b, b)));
        });
        Cohort<Profile> profiles = oracle.survey();
        oracle.takeProbes();

        long[] shift = scan(oracle, profiles, variables);

        assertThat(Arrays.copyOf(shift, half)).containsOnly(0);
        assertThat(Arrays.copyOfRange(shift, half, variables)).doesNotContain(0);
        assertThat(oracle.takeProbes()).isLessThanOrEqualTo((variables + 2) * (2 * half + 2));
    }

    /** Two terms in different variables keep either side free of monomial factors. */
    private Fraction<ModPolynomial> withoutConstants(int variables) {
        return Fraction.of(side -> {
            int first = random.between(0, variables - 1);
            int[] here = new int[variables];
            int[] there = new int[variables];
            here[first] = random.between(1, 2);
            there[(first + 1) % variables] = 1;
            there[(first + 2) % variables] = 1;
            return new ModPolynomial.Builder(field, variables)
                    .add(random.residue(), here)
                    .add(random.residue(), there)
                    .build();
        });
    }

    private static boolean hasConstantTerm(Fraction<ModPolynomial> function, long[] shift) {
        return function.numerator().evaluate(shift) != 0
                || function.denominator().evaluate(shift) != 0;
    }

    private long[] scan(Oracle oracle, Cohort<Profile> profiles, int variables) {
        ShiftScan scan = new ShiftScan(field, random.residues(variables), new Dice(2), 100);
        return oracle.resolve(scan.scan(profiles, IntStream.range(0, variables).toArray()))
                .offsets();
    }
}
