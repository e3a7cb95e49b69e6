package io.luciola.poly;

import io.luciola.field.Fourier;
import io.luciola.field.PrimeField;
import io.luciola.field.Residues;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An immutable polynomial in one variable over a prime field. */
public final class Univariate {
    /** The degree from which the transform beats the schoolbook, as measured by InterpolationBenchmark. */
    private static final int FOURIER_CUTOFF = 48;

    private final PrimeField field;
    private final long[] coefficients;
    private volatile long leadingInverse; // prepared, or 0 until it is needed: one factor divides many polynomials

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

    public long[] evaluate(long[] places) {
        return Residues.horner(field, coefficients, places);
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
        if (degree() >= FOURIER_CUTOFF) {
            return multiplyAndSlice(other, 0, degree() + other.degree() + 1);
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

    /** Returns a slice of a product. What a shorter transform wraps round falls below the slice. */
    public Univariate multiplyAndSlice(Univariate other, int from, int to) {
        if (degree() > other.degree()) {
            return other.multiplyAndSlice(this, from, to);
        }
        if (degree() < FOURIER_CUTOFF) {
            return multiply(other).slice(from, to);
        }
        int needed = Math.max(Math.max(to, other.degree() + 1), degree() + other.degree() + 1 - from);
        int size = Integer.highestOneBit(needed - 1) * 2;
        Fourier fourier = Fourier.of(field);
        if (size <= fourier.capacity()) {
            return of(
                    field, Arrays.copyOfRange(fourier.cyclicProduct(coefficients, other.coefficients, size), from, to));
        }
        int half = (other.degree() + 1) / 2;
        Univariate high = multiply(other.slice(half, other.degree() + 1));
        return multiply(other.slice(0, half)).add(high.shift(half)).slice(from, to);
    }

    /** Returns the coefficients from one power up to, but without, another, as a polynomial that starts at power 0. */
    public Univariate slice(int from, int to) {
        int end = Math.min(to, coefficients.length);
        return from == 0 && end == coefficients.length
                ? this
                : of(field, Arrays.copyOfRange(coefficients, Math.min(from, end), end));
    }

    /** Multiplies by a power of the variable. */
    public Univariate shift(int power) {
        long[] shifted = new long[coefficients.length + power];
        System.arraycopy(coefficients, 0, shifted, power, coefficients.length);
        return of(field, shifted);
    }

    /** Returns the first coefficients in the opposite order. */
    public Univariate reversed(int count) {
        long[] reversed = new long[count];
        for (int power = 0; power < count; power++) {
            reversed[count - 1 - power] = coefficient(power);
        }
        return of(field, reversed);
    }

    /** Returns this polynomial of offset + slope x. */
    public Univariate substitute(long offset, long slope) {
        long root = field.neg(field.div(offset, slope));
        long[] result = new long[coefficients.length];
        for (int power = degree(); power >= 0; power--) {
            Residues.addRoot(field, result, degree() - power, root);
            result[0] = field.add(result[0], field.mul(coefficients[power], field.pow(slope, power)));
        }
        return of(field, result);
    }

    /** Returns the number of coefficients other than zero. */
    public int terms() {
        int count = 0;
        for (long coefficient : coefficients) {
            count += coefficient == 0 ? 0 : 1;
        }
        return count;
    }

    /** Returns the multiple whose highest coefficient is 1, or zero. */
    public Univariate monic() {
        return isZero() ? this : scale(field.inverse(coefficients[degree()]));
    }

    /** Returns the monic greatest common divisor. */
    public Univariate gcd(Univariate other) {
        Univariate previous = this;
        for (Univariate remainder = other; !remainder.isZero(); ) {
            Univariate next = previous.divide(remainder).remainder();
            previous = remainder;
            remainder = next;
        }
        return previous.monic();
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
        long[] both = coefficients();
        int degree = divisor.degree();
        int split = Math.min(degree, both.length);
        divisor.divideInPlace(both, 0);
        return new Division(
                of(field, Arrays.copyOfRange(both, split, both.length)), of(field, Arrays.copyOf(both, split)));
    }

    /** Returns how often another polynomial divides this one, or 0 if either is constant. */
    public int multiplicity(Univariate divisor) {
        int degree = divisor.degree();
        if (degree <= 0 || degree > degree()) {
            return 0;
        }
        long[] rest = coefficients();
        int times = 0;
        for (int from = 0; from + degree < rest.length; from += degree, times++) {
            divisor.divideInPlace(rest, from);
            for (int i = from; i < from + degree; i++) {
                if (rest[i] != 0) {
                    return times;
                }
            }
        }
        return times;
    }

    /** Replaces the polynomial that starts at a place of an array by its remainder, followed by its quotient. */
    private void divideInPlace(long[] dividend, int from) {
        int degree = degree();
        long inverse = leadingInverse();
        for (int top = dividend.length - 1; top >= from + degree; top--) {
            dividend[top] = field.mulPrepared(dividend[top], inverse);
            if (degree > 0) {
                Residues.addMultiple(field, dividend, top - degree, coefficients, degree, field.neg(dividend[top]));
            }
        }
    }

    private long leadingInverse() {
        long inverse = leadingInverse;
        if (inverse == 0) {
            inverse = field.prepare(field.inverse(coefficients[degree()]));
            leadingInverse = inverse;
        }
        return inverse;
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
