package io.luciola.interpolate;

import static org.assertj.core.api.Assertions.assertThat;

import io.luciola.field.PrimeField;
import io.luciola.poly.ModPolynomial;
import io.luciola.poly.RandomAlgebra;
import org.junit.jupiter.api.Test;

class ZippelTest {
    private static final int NO_BOUND = 100;

    private final PrimeField field = RandomAlgebra.FIELD;
    private final RandomAlgebra random = new RandomAlgebra(1);
    private final ModPolynomial example = RandomAlgebra.sum(
            field, new int[] {2, 5, 0, 0}, new int[] {3, 1, 4, 0}, new int[] {5, 1, 1, 3}, new int[] {7, 0, 5, 0});

    @Test
    void thePapersExampleTakes26ValuesWithTemporaryPruning() {
        assertThat(valuesToInterpolate(example, NO_BOUND)).isEqualTo(26);
    }

    @Test
    void permanentPruningBeatsThePapers20Values() {
        assertThat(valuesToInterpolate(example, 5)).isEqualTo(18);
    }

    @Test
    void aDensePolynomialTakesOneValuePerTerm() {
        ModPolynomial dense = random.modPolynomial(3, 3_000, 0, 4);

        assertThat(valuesToInterpolate(dense, 4)).isEqualTo(dense.terms()).isEqualTo(35);
    }

    @Test
    void sparsePolynomialsStayWithinZippelsBound() {
        for (int trial = 0; trial < 60; trial++) {
            int variables = random.between(1, 8);
            ModPolynomial polynomial = random.modPolynomial(variables, random.between(0, 15), 0, 9);

            assertThat(valuesToInterpolate(polynomial, trial % 2 == 0 ? 9 : NO_BOUND))
                    .isLessThanOrEqualTo(1 + variables * 10 * polynomial.terms());
        }
    }

    /** Interpolates, compares the result, and returns the number of values used. */
    private int valuesToInterpolate(ModPolynomial polynomial, int totalDegreeBound) {
        int variables = polynomial.support().variables();
        long[] anchors = random.residues(variables);
        Zippel zippel = new Zippel(field, variables, totalDegreeBound, polynomial.evaluate(anchors));
        int values = 1;
        for (int stage = 0; stage < variables; stage++) {
            Nodes nodes = new Nodes(field);
            nodes.add(anchors[stage]);
            zippel.beginStage(stage, NO_BOUND, nodes);
            while (!zippel.isStageOver()) {
                long[] point = anchors.clone();
                point[stage] = random.residue();
                nodes.add(point[stage]);
                Row row = zippel.row(point[stage]);
                for (; row.wanted() > 0; values++) {
                    row.add(polynomial.evaluate(point));
                    for (int v = 0; v < stage; v++) {
                        point[v] = field.mul(point[v], anchors[v]);
                    }
                }
                zippel.accept(row);
            }
            zippel.endStage();
        }
        long[] fresh = random.residues(variables);
        assertThat(zippel.evaluate(fresh)).isEqualTo(polynomial.evaluate(fresh));
        return values;
    }
}
