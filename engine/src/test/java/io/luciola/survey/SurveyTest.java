package io.luciola.survey;

import static org.assertj.core.api.Assertions.assertThat;

import io.luciola.field.PrimeField;
import io.luciola.inquiry.Oracle;
import io.luciola.poly.Factor;
import io.luciola.poly.Fraction;
import io.luciola.poly.Image;
import io.luciola.poly.ModPolynomial;
import io.luciola.poly.Polynomial;
import io.luciola.poly.RandomAlgebra;
import io.luciola.poly.Side;
import io.luciola.poly.Support;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SurveyTest {
    private final PrimeField field = RandomAlgebra.FIELD;
    private final RandomAlgebra random = new RandomAlgebra(1);

    @Test
    void findsTheDegreesAndTakesOutMonomials() {
        for (int trial = 0; trial < 30; trial++) {
            int variables = random.between(1, 5);
            Fraction<ModPolynomial> quotient = Fraction.of(side -> new ModPolynomial.Builder(field, variables)
                    .add(random.modPolynomial(variables, random.between(0, 6), 1, 8))
                    .add(random.residue(), new int[variables])
                    .build());
            List<Factor> monomials = IntStream.range(0, variables)
                    .mapToObj(v -> new Factor(Polynomial.variable(variables, v), random.between(-2, 2)))
                    .filter(factor -> factor.exponent() != 0)
                    .toList();

            Profile profile = Oracle.of(field, variables, new Image(monomials, quotient)::evaluate)
                    .survey()
                    .states()
                    .get(0);

            assertThat(profile.target().known()).isEqualTo(monomials);
            for (Side side : Side.BOTH) {
                Support support = quotient.get(side).support();
                assertThat(profile.totalDegree(side)).isEqualTo(support.totalDegree());
                for (int v = 0; v < variables; v++) {
                    assertThat(profile.degree(side, v)).isEqualTo(support.degree(v));
                }
            }
        }
    }

    @Test
    void zeroConstantsAndSingleTermsNeedNothingFurther() {
        Oracle oracle = new Oracle(field, 2, List.of(z -> 0, z -> 5, z -> field.div(field.mul(7, z[0]), z[1])));

        List<Profile> profiles = oracle.survey().states();

        assertThat(profiles).allMatch(Profile::isConstant);
        assertThat(profiles).extracting(Profile::valueAtBase).containsExactly(0L, 5L, 7L);
    }

    @Test
    void variablesAreOrderedByTheirHighestDegreeInAnyFunction() {
        Oracle oracle = new Oracle(
                field,
                4,
                List.of(
                        z -> field.add(field.pow(z[0], 2), field.pow(z[3], 3)),
                        z -> field.div(field.pow(z[1], 9), field.add(z[0], field.pow(z[2], 5)))));

        assertThat(VariableOrder.of(oracle.survey().states(), 4)).containsExactly(2, 3, 0, 1);
    }
}
