package io.luciola.poly;

import io.luciola.field.Rational;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes rational functions as computer algebra systems read them, with a {@code *} in every product and no spaces.
 * Results have millions of terms, so text leaves in pieces and small coefficients never become objects.
 */
public final class InfixWriter {
    private static final int PIECE = 8192;

    private final Appendable out;
    private final String[] names;
    private final Syntax syntax;
    private final StringBuilder text = new StringBuilder();

    /** What differs from one language to another. */
    public interface Syntax {
        Syntax USUAL = new Syntax() {};

        default String power() {
            return "^";
        }

        /** Returns how many terms go into one bracket, and how many of those into the next. */
        default int termsPerBracket() {
            return Integer.MAX_VALUE;
        }

        /** Spells a number without a sign. */
        default String integer(BigInteger number) {
            return number.toString();
        }

        /** Tells whether a term is written as 3*x/8, and not as 3/8*x. */
        default boolean dividesLast() {
            return false;
        }

        default String fraction(String numerator, String denominator) {
            return numerator + "/" + denominator;
        }
    }

    /** Takes the names of the variables in the order in which the functions number them. */
    public InfixWriter(Appendable out, List<String> names, Syntax syntax) {
        this.out = out;
        this.names = names.toArray(new String[0]);
        this.syntax = syntax;
    }

    public void write(RationalFunction function, Form form) throws IOException {
        if (function.variables() != names.length) {
            throw new IllegalArgumentException(names.length + " names for " + function.variables() + " variables");
        }
        if (function.factors().isEmpty()) {
            Rational scale = function.scale();
            text.append(scale.signum() < 0 ? "-" : "");
            fraction(scale.numerator().abs(), scale.denominator());
        } else if (form == Form.FACTORED) {
            factored(function);
        } else {
            expanded(function.numerator(), function.denominator());
        }
        flush();
    }

    public void write(Polynomial polynomial) throws IOException {
        sum(polynomial, BigInteger.ONE);
        flush();
    }

    private void factored(RationalFunction function) throws IOException {
        List<Factor> above = new ArrayList<>();
        List<Factor> below = new ArrayList<>();
        for (Factor factor : function.factors()) {
            (factor.exponent() > 0 ? above : below).add(factor);
        }
        BigInteger top = function.scale().numerator();
        BigInteger bottom = function.scale().denominator();
        boolean whole = below.isEmpty() && bottom.equals(BigInteger.ONE);
        if (whole
                && top.abs().equals(BigInteger.ONE)
                && above.size() == 1
                && above.get(0).exponent() == 1) {
            sum(above.get(0).base(), top);
            return;
        }
        Factor negated = top.signum() < 0 ? takerOfSign(function.factors()) : null;
        if (top.signum() < 0 && negated == null) {
            text.append('-');
        }
        product(top.abs(), above, negated);
        if (!whole) {
            boolean several = below.size() + (bottom.equals(BigInteger.ONE) ? 0 : 1) > 1;
            text.append(several ? "/(" : "/");
            product(bottom, below, negated);
            text.append(several ? ")" : "");
        }
    }

    /** Finds a factor that reads better with a minus sign taken in, as {@code (1-x)} does for {@code -(-1+x)}. */
    private static @Nullable Factor takerOfSign(List<Factor> factors) {
        for (Factor factor : factors) {
            if (factor.exponent() % 2 != 0 && factor.base().coefficient(0).signum() < 0) {
                return factor;
            }
        }
        return null;
    }

    private void product(BigInteger constant, List<Factor> factors, @Nullable Factor negated) throws IOException {
        String separator = "";
        if (factors.isEmpty() || !constant.equals(BigInteger.ONE)) {
            text.append(syntax.integer(constant));
            separator = "*";
        }
        for (Factor factor : factors) {
            text.append(separator);
            BigInteger sign = BigInteger.valueOf(factor.equals(negated) ? -1 : 1);
            operand(factor.base(), sign, factor.base().terms() > 1);
            exponent(Math.abs(factor.exponent()));
            separator = "*";
        }
    }

    private void expanded(Polynomial numerator, Polynomial denominator) throws IOException {
        BigInteger unit = denominator.coefficient(0);
        boolean whole = denominator.totalDegree() == 0;
        operand(numerator, unit, !whole && numerator.terms() > 1);
        if (!whole) {
            int variablesUsed = 0;
            for (int v = 0; v < names.length; v++) {
                variablesUsed += Integer.signum(denominator.exponent(0, v));
            }
            text.append('/');
            operand(denominator, unit, denominator.terms() > 1 || variablesUsed > 1);
        }
    }

    private void operand(Polynomial polynomial, BigInteger divisor, boolean bracketed) throws IOException {
        text.append(bracketed ? "(" : "");
        sum(polynomial, divisor);
        text.append(bracketed ? ")" : "");
    }

    /** Writes a polynomial with every coefficient divided by a number. */
    private void sum(Polynomial polynomial, BigInteger divisor) throws IOException {
        long termsPerItem = 1;
        while (termsPerItem * syntax.termsPerBracket() < polynomial.terms()) {
            termsPerItem *= syntax.termsPerBracket();
        }
        sum(polynomial, divisor, 0, polynomial.terms(), (int) termsPerItem);
    }

    private void sum(Polynomial polynomial, BigInteger divisor, int from, int to, int termsPerItem) throws IOException {
        for (int term = from; term < to; term += termsPerItem) {
            if (termsPerItem == 1) {
                term(polynomial, term, divisor, term == from);
            } else {
                text.append(term == from ? "(" : "+(");
                sum(
                        polynomial,
                        divisor,
                        term,
                        Math.min(to, term + termsPerItem),
                        termsPerItem / syntax.termsPerBracket());
                text.append(')');
            }
        }
    }

    private void term(Polynomial polynomial, int term, BigInteger divisor, boolean first) throws IOException {
        BigInteger coefficient = polynomial.coefficient(term);
        if (coefficient.signum() != divisor.signum()) {
            text.append('-');
        } else if (!first) {
            text.append('+');
        }
        int start = text.length();
        BigInteger last = syntax.dividesLast() && polynomial.support().totalDegree(term) > 0
                ? divisor.divide(divisor.gcd(coefficient)).abs()
                : BigInteger.ONE;
        magnitude(coefficient, last.equals(BigInteger.ONE) ? divisor : divisor.divide(last));
        for (int v = 0; v < names.length; v++) {
            int exponent = polynomial.exponent(term, v);
            if (exponent > 0) {
                if (text.length() > start) {
                    text.append('*');
                }
                text.append(names[v]);
                exponent(exponent);
            }
        }
        if (text.length() == start) {
            text.append('1');
        }
        if (!last.equals(BigInteger.ONE)) {
            text.append('/').append(syntax.integer(last));
        }
        if (text.length() >= PIECE) {
            flush();
        }
    }

    /** Writes the absolute value of a fraction in lowest terms, or nothing if that is 1. */
    private void magnitude(BigInteger numerator, BigInteger denominator) {
        if (fitsLong(numerator) && fitsLong(denominator)) {
            long top = Math.abs(numerator.longValue());
            long bottom = Math.abs(denominator.longValue());
            long common = bottom == 1 ? 1 : gcd(top, bottom);
            if (bottom != common) {
                text.append(syntax.fraction(Long.toString(top / common), Long.toString(bottom / common)));
            } else if (top != bottom) {
                text.append(top / common);
            }
            return;
        }
        BigInteger top = numerator.abs();
        BigInteger bottom = denominator.abs();
        if (bottom.equals(BigInteger.ONE)) {
            fraction(top, bottom);
        } else if (!top.equals(bottom)) {
            BigInteger common = top.gcd(bottom);
            fraction(top.divide(common), bottom.divide(common));
        }
    }

    private void fraction(BigInteger top, BigInteger bottom) {
        String above = syntax.integer(top);
        text.append(bottom.equals(BigInteger.ONE) ? above : syntax.fraction(above, syntax.integer(bottom)));
    }

    private static boolean fitsLong(BigInteger number) {
        return number.bitLength() < Long.SIZE - 1;
    }

    private static long gcd(long a, long b) {
        return b == 0 ? a : gcd(b, a % b);
    }

    private void exponent(int exponent) {
        if (exponent > 1) {
            text.append(syntax.power()).append(exponent);
        }
    }

    private void flush() throws IOException {
        out.append(text);
        text.setLength(0);
    }
}
