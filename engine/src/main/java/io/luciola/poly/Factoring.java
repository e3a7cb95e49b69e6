package io.luciola.poly;

import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariateFactorization;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import io.luciola.field.PrimeField;
import java.util.ArrayList;
import java.util.List;

/** Factors polynomials in many variables over a prime field, with Rings. Loading that takes a good part of a second. */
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

    private static ModPolynomial ours(PrimeField field, MultivariatePolynomial<BigInteger> theirs) {
        ModPolynomial.Builder sum = new ModPolynomial.Builder(field, theirs.nVariables);
        theirs.forEach(term -> sum.add(term.coefficient.longValue(), term.exponents));
        return sum.build();
    }
}
