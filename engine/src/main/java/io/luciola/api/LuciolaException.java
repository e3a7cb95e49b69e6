package io.luciola.api;

/** A run cannot go on. The message names the cause and is fit to show to a user as it is. */
@PublicApi
public class LuciolaException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public LuciolaException(String message) {
        super(message);
    }

    public LuciolaException(String message, Throwable cause) {
        super(message, cause);
    }
}
