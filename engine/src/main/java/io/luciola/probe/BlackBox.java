package io.luciola.probe;

import io.luciola.api.PublicApi;
import io.luciola.field.Pole;
import io.luciola.field.PrimeField;
import org.jspecify.annotations.Nullable;

/**
 * Rational functions that can only be evaluated modulo a prime. A lambda will do; it is called from several threads at
 * once, unless {@link #prepare} gives each thread an object of its own.
 */
@PublicApi
@FunctionalInterface
public interface BlackBox {
    /**
     * Returns the residues of all outputs at a point: always as many, and in the same order.
     *
     * @throws Pole if there is no value here; a division by zero in the field throws it by itself
     */
    long[] evaluate(PrimeField field, long[] point);

    /**
     * Evaluates a bunch of points. Override it where a bunch is cheaper than its points one by one.
     *
     * @return a row of residues per point, which is null at a pole
     */
    default long[] @Nullable [] evaluateAll(PrimeField field, long[][] points) {
        long[] @Nullable [] rows = new long[points.length][];
        for (int i = 0; i < points.length; i++) {
            try {
                rows[i] = evaluate(field, points[i]);
            } catch (Pole pole) {
                rows[i] = null;
            }
        }
        return rows;
    }

    /**
     * Returns the black box that one thread will use in one field. Override it to reduce constants once per prime, or
     * to give each thread its own scratch space.
     *
     * @throws Pole if there is no value anywhere in this field
     */
    default BlackBox prepare(PrimeField field) {
        return this;
    }
}
