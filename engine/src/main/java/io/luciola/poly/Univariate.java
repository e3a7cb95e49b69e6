package io.luciola.poly;

import io.luciola.field.PrimeField;
import io.luciola.field.Residues;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An immutable polynomial in one variable over a prime field. */
public final class Univariate {
    private final PrimeField field;
    private final long[] coefficients;

    private Univariate(PrimeField field, long[] coefficients) {
        this.field = field;
        this.coefficients = coefficients;
    }

    /** Takes over the coefficients, lowest first. */
    public static Univariate of(PrimeField field, long... coefficients) {
        int length = coefficients.length;
        while (length > 0 && coefficients[length - 1] == 0) {
            length--;
        }
        return new Univariate(
                field, length == coefficients.length ? coefficients : Arrays.copyOf(coefficients, length));
    }

    /** Returns the monic polynomial with these roots. */
    public static Univariate withRoots(PrimeField field, long[] roots) {
        long[] product = new long[roots.length + 1];
        product[0] = 1;
        for (int i = 0; i < roots.length; i++) {
            Residues.addRoot(field, product, i + 1, roots[i]);
        }
        return new Univariate(field, product);
    }

    public PrimeField field() {
        return field;
    }

    /** Returns the degree, which is -1 for zero. */
    public int degree() {
        return coefficients.length - 1;
    }

    public boolean isZero() {
        return coefficients.length == 0;
    }

    /** Returns the lowest power that occurs, or 0 for zero. */
    public int valuation() {
        int power = 0;
        while (power < degree() && coefficients[power] == 0) {
            power++;
        }
        return power;
    }

    /** Returns a coefficient, which is 0 above the degree. */
    public long coefficient(int power) {
        return power < coefficients.length ? coefficients[power] : 0;
    }

    /** Returns a copy of the coefficients, lowest first. */
    public long[] coefficients() {
        return coefficients.clone();
    }

    public long evaluate(long x) {
        return Residues.horner(field, coefficients, coefficients.length, x);
    }

    /** Returns the values at many places, whose Horner chains then overlap in the processor. */
    public long[] evaluate(long[] places) {
        long[] prepared = Residues.prepared(field, places);
        long[] values = new long[places.length];
        for (int power = degree(); power >= 0; power--) {
            long coefficient = coefficients[power];
            for (int i = 0; i < values.length; i++) {
                values[i] = field.add(field.mulPrepared(values[i], prepared[i]), coefficient);
            }
        }
        return values;
    }

    public Univariate scale(long factor) {
        return of(field, Residues.scaled(field, coefficients, factor));
    }

    public Univariate add(Univariate other) {
        return addMultiple(other, 1);
    }

    public Univariate subtract(Univariate other) {
        return addMultiple(other, field.neg(1));
    }

    public Univariate multiply(Univariate other) {
        if (degree() > other.degree()) {
            return other.multiply(this);
        }
        long[] product = new long[coefficients.length + other.coefficients.length];
        for (int power = 0; power <= degree(); power++) {
            if (coefficients[power] != 0) {
                Residues.addMultiple(
                        field, product, power, other.coefficients, other.coefficients.length, coefficients[power]);
            }
        }
        return of(field, product);
    }

    public Univariate pow(int exponent) {
        if (exponent <= 1) {
            return exponent == 0 ? of(field, 1) : this;
        }
        Univariate root = pow(exponent / 2);
        return exponent % 2 == 0 ? root.multiply(root) : root.multiply(root).multiply(this);
    }

    /** Divides with remainder by a polynomial other than zero. */
    public Division divide(Univariate divisor) {
        int degree = divisor.degree();
        long[] remainder = coefficients();
        long[] quotient = new long[Math.max(0, degree() - degree + 1)];
        long inverse = field.inverse(divisor.coefficients[degree]);
        for (int power = quotient.length - 1; power >= 0; power--) {
            quotient[power] = field.mul(remainder[power + degree], inverse);
            Residues.addMultiple(field, remainder, power, divisor.coefficients, degree + 1, field.neg(quotient[power]));
        }
        return new Division(of(field, quotient), of(field, remainder));
    }

    public Univariate derivative() {
        long[] derivative = new long[Math.max(0, degree())];
        for (int power = 1; power <= degree(); power++) {
            derivative[power - 1] = field.mul(coefficients[power], field.reduce(power));
        }
        return of(field, derivative);
    }

    private Univariate addMultiple(Univariate other, long factor) {
        long[] sum = Arrays.copyOf(coefficients, Math.max(coefficients.length, other.coefficients.length));
        Residues.addMultiple(field, sum, 0, other.coefficients, other.coefficients.length, factor);
        return of(field, sum);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Univariate that
                && field.equals(that.field)
                && Arrays.equals(coefficients, that.coefficients);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(coefficients);
    }

    @Override
    public String toString() {
        return Arrays.toString(coefficients) + " in " + field;
    }

    /** The result of a division. */
    public record Division(Univariate quotient, Univariate remainder) {}
}
