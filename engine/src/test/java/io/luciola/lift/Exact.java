package io.luciola.lift;

import io.luciola.field.PrimeField;
import io.luciola.field.Primes;
import io.luciola.field.Rational;
import io.luciola.poly.Factor;
import io.luciola.poly.Fraction;
import io.luciola.poly.Image;
import io.luciola.poly.ModPolynomial;
import io.luciola.poly.Polynomial;
import io.luciola.poly.RationalFunction;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** A function over Q that a test wants back. */
record Exact(Rational scale, Polynomial numerator, Polynomial denominator) {
    int variables() {
        return numerator.variables();
    }

    RationalFunction function() {
        return RationalFunction.of(variables(), scale, List.of(new Factor(numerator, 1), new Factor(denominator, -1)));
    }

    Image image(PrimeField field) {
        Fraction<Polynomial> integers = new Fraction<>(
                numerator.multiply(Polynomial.constant(variables(), scale.numerator())),
                denominator.multiply(Polynomial.constant(variables(), scale.denominator())));
        return new Image(List.of(), integers.map(side -> ModPolynomial.of(field, side)));
    }

    /** Returns the polynomial in one variable with these coefficients, lowest first. */
    static Polynomial polynomial(BigInteger... coefficients) {
        Polynomial.Builder sum = Polynomial.builder(1);
        for (int power = 0; power < coefficients.length; power++) {
            sum.add(coefficients[power], power);
        }
        return sum.build();
    }

    /** Returns the number of primes that go into the right guess, where every wrong one is doubted. */
    int primesToLift(Primes primes) {
        Lifting lifting = Lifting.of(image(primes.field(0)));
        for (int used = 1; used < 60; used++) {
            Optional<RationalFunction> guess = lifting.function();
            if (guess.equals(Optional.of(function()))) {
                return used;
            }
            lifting = (guess.isPresent() ? lifting.doubt() : lifting).extend(image(primes.field(used)));
        }
        throw new AssertionError("60 primes do not give the function");
    }
}
