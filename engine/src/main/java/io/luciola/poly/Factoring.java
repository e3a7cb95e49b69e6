package io.luciola.poly;

import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariateFactorization;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import io.luciola.field.PrimeField;
import io.luciola.field.Rational;
import java.util.ArrayList;
import java.util.List;

/** Factors polynomials in many variables, with Rings. Loading that takes a good part of a second. */
public final class Factoring {
    private static final int WORD_BITS_OF_RINGS = 62;

    private Factoring() {}

    /** Returns the distinct irreducible factors. */
    public static List<ModPolynomial> irreducibles(ModPolynomial polynomial) {
        PrimeField field = polynomial.field();
        int variables = polynomial.support().variables();
        MultivariatePolynomial<BigInteger> whole = MultivariatePolynomial.zero(
                variables, Rings.Zp(BigInteger.valueOf(field.prime())), MonomialOrder.DEFAULT);
        for (int term = 0; term < polynomial.terms(); term++) {
            whole.add(new Monomial<>(
                    polynomial.support().monomial(term), BigInteger.valueOf(polynomial.coefficient(term))));
        }
        List<ModPolynomial> factors = new ArrayList<>();
        if (field.bits() <= WORD_BITS_OF_RINGS) {
            MultivariateFactorization.Factor(MultivariatePolynomial.asOverZp64(whole))
                    .factors
                    .forEach(factor -> factors.add(ours(field, factor.toBigPoly())));
        } else {
            MultivariateFactorization.Factor(whole).factors.forEach(factor -> factors.add(ours(field, factor)));
        }
        return factors;
    }

    /** Returns the distinct irreducible factors over the integers, each with a positive last term. */
    public static List<Polynomial> irreducibles(Polynomial polynomial) {
        int variables = polynomial.variables();
        MultivariatePolynomial<BigInteger> whole =
                MultivariatePolynomial.zero(variables, Rings.Z, MonomialOrder.DEFAULT);
        for (int term = 0; term < polynomial.terms(); term++) {
            whole.add(
                    new Monomial<>(polynomial.support().monomial(term), new BigInteger(polynomial.coefficient(term))));
        }
        List<Factor> factors = new ArrayList<>();
        for (MultivariatePolynomial<BigInteger> factor : MultivariateFactorization.Factor(whole).factors) {
            Polynomial.Builder sum = Polynomial.builder(variables);
            factor.forEach(term -> sum.add(new java.math.BigInteger(term.coefficient.toByteArray()), term.exponents));
            factors.add(new Factor(sum.build(), 1));
        }
        // Rings' order and signs may vary, and those of a function do not.
        return RationalFunction.of(variables, Rational.ONE, factors).factors().stream()
                .map(Factor::base)
                .toList();
    }

    private static ModPolynomial ours(PrimeField field, MultivariatePolynomial<BigInteger> theirs) {
        ModPolynomial.Builder sum = new ModPolynomial.Builder(field, theirs.nVariables);
        theirs.forEach(term -> sum.add(term.coefficient.longValue(), term.exponents));
        return sum.build();
    }
}
