package io.luciola.probe;

import io.luciola.field.PrimeField;

/** A black box that is data, so that a store can keep it and workers can be sent it. */
public interface Portable extends BlackBox {
    int variables();

    int outputs();

    /** Returns the size of the primes in which it yields the most bits per second on this machine. */
    int primeBits();

    byte[] encode();

    /** Returns an evaluator for one thread. */
    Evaluator evaluator();

    @Override
    default long[] evaluate(PrimeField field, long[] point) {
        try (Evaluator evaluator = evaluator()) {
            return Evaluator.valuesAt(evaluator, field, point);
        }
    }
}
