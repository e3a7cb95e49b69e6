package io.luciola.api;

/** A mistake in the input or the options. */
@PublicApi
public final class InputException extends LuciolaException {
    private static final long serialVersionUID = 1;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
