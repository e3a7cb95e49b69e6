package io.luciola.interpolate;

import static org.assertj.core.api.Assertions.assertThat;

import io.luciola.field.Dice;
import io.luciola.field.PrimeField;
import io.luciola.inquiry.GeometricLines;
import io.luciola.inquiry.Oracle;
import io.luciola.inquiry.Progression;
import io.luciola.inquiry.Target;
import io.luciola.poly.Fraction;
import io.luciola.poly.ModPolynomial;
import io.luciola.poly.RandomAlgebra;
import io.luciola.poly.Side;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RowSweepTest {
    private static final int VARIABLES = 3;

    private final PrimeField field = RandomAlgebra.FIELD;
    private final RandomAlgebra random = new RandomAlgebra(1);

    @Test
    void takesOneProbePerUnknownInOneRound() {
        for (int trial = 0; trial < 30; trial++) {
            Fraction<ModPolynomial> function = Fraction.of(side -> random.modPolynomial(VARIABLES, 25, 1, 6));
            int knownDegree = function.denominator().support().totalDegree(0);
            long[] ratio = random.residues(VARIABLES);
            RowSweep sweep = new RowSweep(field);
            Map<Row, long[]> expected = new LinkedHashMap<>();
            for (Side side : Side.BOTH) {
                for (int degree = 1; degree <= 6; degree++) {
                    boolean whollyKnown = side == Side.DENOMINATOR && degree == knownDegree;
                    sweep.put(side, degree, row(function.get(side), degree, whollyKnown, ratio, expected));
                }
            }
            Progression parameters = Progression.random(field, new Dice(trial));
            Oracle oracle = Oracle.of(List.of(function));

            oracle.resolve(sweep.solve(
                    Target.of(0),
                    GeometricLines.straight(parameters, new long[VARIABLES], new long[] {1, 1, 1}, ratio)));

            expected.forEach((row, weights) -> assertThat(row.weights()).isEqualTo(weights));
            assertThat(oracle.takeProbes())
                    .isEqualTo(expected.values().stream()
                            .mapToInt(weights -> weights.length)
                            .sum());
            assertThat(oracle.rounds()).isEqualTo(1);
        }
    }

    @Test
    void pinnedSidesNeedNoKnownRowAndSaveARowEach() {
        Fraction<ModPolynomial> function =
                Fraction.of(side -> ModPolynomial.of(field, random.dense(VARIABLES, VARIABLES, 2)));
        long[] ratio = random.residues(VARIABLES);
        RowSweep sweep = new RowSweep(field);
        Map<Row, long[]> expected = new LinkedHashMap<>();
        sweep.pin(1, Fraction.of(side -> {
            ModPolynomial polynomial = function.get(side);
            long[] nodes = polynomial.support().valuesAt(field, ratio);
            PowerSums atOne = new PowerSums(field);
            for (int term = 0; term < nodes.length; term++) {
                atOne.add(polynomial.coefficient(term), nodes[term]);
            }
            int[] firstOfDegree = {0, 1, 4, 10};
            for (int degree = 0; degree <= 2; degree++) {
                int[] terms = IntStream.range(firstOfDegree[degree], firstOfDegree[degree + 1])
                        .toArray();
                Row row = new Row(
                        field, IntStream.of(terms).mapToLong(i -> nodes[i]).toArray(), new PowerSums(field));
                sweep.put(side, degree, row);
                if (degree < 2) {
                    expected.put(
                            row,
                            IntStream.of(terms)
                                    .mapToLong(polynomial::coefficient)
                                    .toArray());
                }
            }
            return atOne;
        }));
        Progression parameters = Progression.random(field, new Dice(1));
        Oracle oracle = Oracle.of(List.of(function));

        oracle.resolve(sweep.solve(
                Target.of(0), GeometricLines.straight(parameters, new long[VARIABLES], new long[] {1, 1, 1}, ratio)));

        expected.forEach((row, weights) -> assertThat(row.weights()).isEqualTo(weights));
        assertThat(oracle.takeProbes()).isEqualTo(2 * (1 + 3));
    }

    /** Returns the row of one degree, with some terms known, and notes the coefficients of the others. */
    private Row row(
            ModPolynomial polynomial, int degree, boolean whollyKnown, long[] ratio, Map<Row, long[]> expected) {
        long[] nodes = polynomial.support().valuesAt(field, ratio);
        PowerSums known = new PowerSums(field);
        List<Integer> open = new ArrayList<>();
        for (int term = 0; term < nodes.length; term++) {
            if (polynomial.support().totalDegree(term) != degree) {
                continue;
            }
            if (whollyKnown || random.between(0, 3) == 0) {
                known.add(polynomial.coefficient(term), nodes[term]);
            } else {
                open.add(term);
            }
        }
        Row row = new Row(field, open.stream().mapToLong(term -> nodes[term]).toArray(), known);
        expected.put(row, open.stream().mapToLong(polynomial::coefficient).toArray());
        return row;
    }
}
