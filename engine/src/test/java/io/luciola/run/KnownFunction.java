package io.luciola.run;

import static org.assertj.core.api.Assertions.assertThat;

import cc.redberry.rings.Rings;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariateGCD;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import io.luciola.field.PrimeField;
import io.luciola.poly.ModPolynomial;
import io.luciola.poly.Polynomial;
import io.luciola.poly.RationalFunction;
import io.luciola.probe.BlackBox;
import java.util.List;
import java.util.function.ToLongFunction;

/** A function given as two products of polynomials, which may cancel. It is judged with Rings, not with our algebra. */
record KnownFunction(int variables, List<Polynomial> above, List<Polynomial> below) {
    /** Returns a black box of several functions, in plain modular arithmetic on their terms. */
    static BlackBox blackBox(List<KnownFunction> functions) {
        return new BlackBox() {
            @Override
            public long[] evaluate(PrimeField field, long[] point) {
                return prepare(field).evaluate(field, point);
            }

            @Override
            public BlackBox prepare(PrimeField prepared) {
                List<ToLongFunction<long[]>> outputs =
                        functions.stream().map(f -> f.in(prepared)).toList();
                return (field, point) ->
                        outputs.stream().mapToLong(f -> f.applyAsLong(point)).toArray();
            }
        };
    }

    private ToLongFunction<long[]> in(PrimeField field) {
        ToLongFunction<long[]> numerator = product(field, above);
        ToLongFunction<long[]> denominator = product(field, below);
        return point -> field.div(numerator.applyAsLong(point), denominator.applyAsLong(point));
    }

    private static ToLongFunction<long[]> product(PrimeField field, List<Polynomial> factors) {
        List<ModPolynomial> reduced =
                factors.stream().map(factor -> ModPolynomial.of(field, factor)).toList();
        return point -> {
            long product = 1;
            for (ModPolynomial factor : reduced) {
                product = field.mul(product, factor.evaluate(point));
            }
            return product;
        };
    }

    /** Asserts that a result is this function, in lowest terms. */
    void assertIs(RationalFunction result) {
        var numerator = inRings(List.of(result.numerator()));
        var denominator = inRings(List.of(result.denominator()));
        assertThat(denominator.isZero()).isFalse();
        assertThat(numerator
                        .clone()
                        .multiply(inRings(below))
                        .equals(denominator.clone().multiply(inRings(above))))
                .as("%s is the function", result)
                .isTrue();
        assertThat(MultivariateGCD.PolynomialGCD(numerator, denominator).isOne())
                .as("%s is in lowest terms", result)
                .isTrue();
    }

    private MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> inRings(List<Polynomial> factors) {
        var product = MultivariatePolynomial.one(variables, Rings.Z, MonomialOrder.LEX);
        for (Polynomial factor : factors) {
            var sum = product.createZero();
            for (int term = 0; term < factor.terms(); term++) {
                int[] exponents = new int[variables];
                for (int v = 0; v < variables; v++) {
                    exponents[v] = factor.exponent(term, v);
                }
                sum.add(new Monomial<>(exponents, new cc.redberry.rings.bigint.BigInteger(factor.coefficient(term))));
            }
            product.multiply(sum);
        }
        return product;
    }
}
