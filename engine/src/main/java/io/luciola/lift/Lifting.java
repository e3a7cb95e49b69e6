package io.luciola.lift;

import io.luciola.field.PrimeField;
import io.luciola.field.Rational;
import io.luciola.poly.Factor;
import io.luciola.poly.Fraction;
import io.luciola.poly.Image;
import io.luciola.poly.ModPolynomial;
import io.luciola.poly.RationalFunction;
import io.luciola.poly.Side;
import io.luciola.poly.Support;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToLongFunction;

/**
 * All that the primes so far have told about one function: it is scale * known factors * numerator / denominator, where
 * both polynomials have known monomials and a last coefficient of 1. With the scale apart, a huge common factor is one
 * hard number and does not make all coefficients hard.
 *
 * @param scale a single coefficient
 * @param modulus the product of the primes so far
 */
public record Lifting(
        List<Factor> known,
        Fraction<Support> supports,
        Fraction<Coefficients> coefficients,
        Coefficients scale,
        BigInteger modulus) {

    /** Starts from the first image. */
    public static Lifting of(Image image) {
        Fraction<Support> supports = image.quotient().map(ModPolynomial::support);
        return new Lifting(
                        image.known(),
                        supports,
                        supports.map(support -> Coefficients.unknown(support.size())),
                        Coefficients.unknown(1),
                        BigInteger.ONE)
                .extend(image);
    }

    public int variables() {
        return supports.numerator().variables();
    }

    /** Returns the number of coefficients that are not accepted, with the scale. */
    public int openCount() {
        return scale.openCount()
                + coefficients.numerator().openCount()
                + coefficients.denominator().openCount();
    }

    /** Returns an image on these supports, if it has no other terms and its leading ones are the same. */
    public Optional<Image> align(Image image) {
        Fraction<Optional<ModPolynomial>> aligned = Fraction.of(
                side -> image.quotient().get(side).on(supports.get(side)).filter(spread -> leading(spread) != 0));
        boolean fits = image.known().equals(known)
                && aligned.numerator().isPresent()
                && aligned.denominator().isPresent();
        return fits ? Optional.of(new Image(known, aligned.map(Optional::orElseThrow))) : Optional.empty();
    }

    /** Adds an image on these supports from one more prime, and accepts what has become recognisable. */
    public Lifting extend(Image image) {
        PrimeField field = image.field();
        ChineseRemainder remainders = new ChineseRemainder(modulus, field);
        Fraction<Coefficients> extended = Fraction.of(side -> {
            ModPolynomial polynomial = image.quotient().get(side);
            // Only the zero function has a leading zero; its polynomials are 1, and its scale is 0.
            long inverse = polynomial.terms() == 1 ? 0 : field.prepare(field.inverse(leading(polynomial)));
            int last = polynomial.terms() - 1;
            return extend(
                    coefficients.get(side),
                    remainders,
                    field,
                    i -> i == last ? 1 : field.mulPrepared(polynomial.coefficient(i), inverse));
        });
        long ratio = field.div(
                leading(image.quotient().numerator()), leading(image.quotient().denominator()));
        Coefficients extendedScale = extend(scale, remainders, field, i -> ratio);
        return new Lifting(known, supports, extended, extendedScale, remainders.product()).guess(field);
    }

    /** An accepted coefficient that the new prime contradicts is reopened while its residue is still right. */
    private Coefficients extend(
            Coefficients old, ChineseRemainder remainders, PrimeField field, IntToLongFunction fresh) {
        long[] accepted = old.acceptedIn(field);
        return old.reopen(i -> accepted[i] != fresh.applyAsLong(i), modulus).extend(remainders, fresh);
    }

    /** Returns the function, if every coefficient is accepted. */
    public Optional<RationalFunction> function() {
        if (openCount() > 0) {
            return Optional.empty();
        }
        List<Factor> factors = new ArrayList<>(known);
        Rational content = Rational.of(scale.numerator(0), Objects.requireNonNull(scale.denominator(0)));
        for (Side side : Side.BOTH) {
            BigInteger common = coefficients.get(side).commonDenominator(Integer.MAX_VALUE);
            factors.add(
                    new Factor(supports.get(side).with(coefficients.get(side).times(common)), side.sign()));
            content = content.multiply(Rational.of(common).pow(-side.sign()));
        }
        return Optional.of(RationalFunction.of(variables(), content, factors));
    }

    public boolean hasTentative() {
        return scale.hasTentative()
                || coefficients.numerator().hasTentative()
                || coefficients.denominator().hasTentative();
    }

    /** After a failed check, reopens the first of these: a tentative scale, tentative coefficients, everything. */
    public Lifting doubt() {
        if (scale.hasTentative()) {
            return new Lifting(known, supports, coefficients, scale.reopen(i -> true, modulus), modulus);
        }
        return hasTentative()
                ? new Lifting(
                        known,
                        supports,
                        coefficients.map(side -> side.reopen(side::isTentative, modulus)),
                        scale,
                        modulus)
                : reopen();
    }

    /** Takes back every acceptance but that of the two leading ones. */
    public Lifting reopen() {
        return new Lifting(
                known,
                supports,
                coefficients.map(side -> side.reopen(i -> i < side.size() - 1, modulus)),
                scale.reopen(i -> true, modulus),
                modulus);
    }

    private Lifting guess(PrimeField latest) {
        // The scale is the quotient of the two leading integers, so its two sides may be the common denominators.
        Coefficients plainScale =
                new Guesser(scale, modulus).acceptSafely(BigInteger.ONE).result();
        Fraction<BigInteger> hints = plainScale.isOpen(0)
                ? Fraction.of(side -> BigInteger.ONE)
                : new Fraction<>(plainScale.numerator(0).abs(), Objects.requireNonNull(plainScale.denominator(0)));
        Fraction<Guesser> sides = Fraction.of(side ->
                new Guesser(coefficients.get(side).withLastOne(), modulus, latest).acceptSafely(hints.get(side)));
        Fraction<Coefficients> safe = sides.map(Guesser::result);
        Fraction<Optional<Coefficients>> bold = sides.map(Guesser::completeBoldly);
        if (bold.numerator().isPresent() && bold.denominator().isPresent()) {
            Fraction<Coefficients> complete = bold.map(Optional::orElseThrow);
            return new Lifting(
                    known, supports, complete, new Content(plainScale, complete, modulus).boldScale(), modulus);
        }
        return new Lifting(known, supports, safe, new Content(plainScale, safe, modulus).safeScale(), modulus);
    }

    private static long leading(ModPolynomial polynomial) {
        return polynomial.coefficient(polynomial.terms() - 1);
    }
}
