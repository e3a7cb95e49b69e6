package io.luciola.field;

import io.luciola.api.PublicApi;

/** A division by zero in a prime field. A black box throws it, or lets it pass, where it has no value. */
@PublicApi
public final class Pole extends ArithmeticException {
    private static final long serialVersionUID = 1;

    public Pole() {
        super("division by zero in a prime field");
    }
}
