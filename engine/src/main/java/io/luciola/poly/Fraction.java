package io.luciola.poly;

import java.util.function.Function;

/** One thing for a numerator and one for a denominator. */
public record Fraction<T>(T numerator, T denominator) {
    public static <T> Fraction<T> of(Function<Side, T> bySide) {
        return new Fraction<>(bySide.apply(Side.NUMERATOR), bySide.apply(Side.DENOMINATOR));
    }

    public T get(Side side) {
        return side == Side.NUMERATOR ? numerator : denominator;
    }

    public <U> Fraction<U> map(Function<T, U> function) {
        return new Fraction<>(function.apply(numerator), function.apply(denominator));
    }
}
