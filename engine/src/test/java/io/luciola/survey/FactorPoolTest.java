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
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FactorPoolTest {
    private final RandomAlgebra random = new RandomAlgebra(1);

    @ParameterizedTest
    @MethodSource("io.luciola.poly.Fields#all")
    void findsLinearAndUnivariateFactorsWithTheirPowers(PrimeField field) {
        List<Factor> factors = List.of(
                new Factor(random.dense(5, 5, 1), -2),
                new Factor(random.dense(5, 2, 1), -1),
                new Factor(random.dense(5, 1, 3), -2),
                new Factor(random.dense(5, 4, 1), 3));
        Fraction<ModPolynomial> rest = Fraction.of(side -> ModPolynomial.of(field, random.dense(5, 5, 2)));
        Profile profile = profile(field, new Image(factors, rest));
        FactorPool pool = new FactorPool(List.of());

        pool.search(List.of(profile));

        assertThat(pool.takeOut(profile).target().known()).containsExactlyInAnyOrderElementsOf(factors);
    }

    @ParameterizedTest
    @MethodSource("io.luciola.poly.Fields#all")
    void leavesAFactorInIfItsCofactorHasMoreTerms(PrimeField field) {
        ModPolynomial sparse = RandomAlgebra.sum(field, new int[] {1, 9, 0, 0, 0, 0}, new int[] {-1, 0, 0, 0, 0, 0});
        ModPolynomial other = ModPolynomial.of(field, random.dense(5, 5, 2));
        Profile profile = profile(field, new Image(List.of(), new Fraction<>(other, sparse)));
        FactorPool pool = new FactorPool(List.of(RandomAlgebra.plus(-1, Polynomial.variable(5, 0))));

        assertThat(pool.takeOut(profile).target().known()).isEmpty();
        assertThat(profile.homogeneity()).isEmpty();
    }

    private static Profile profile(PrimeField field, Image image) {
        return Oracle.of(field, 5, image::evaluate).survey().states().get(0);
    }
}
