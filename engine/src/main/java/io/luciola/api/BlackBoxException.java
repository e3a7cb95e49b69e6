package io.luciola.api;

/** The black box failed, or its values are not those of fixed rational functions within the run's limits. */
@PublicApi
public final class BlackBoxException extends LuciolaException {
    private static final long serialVersionUID = 1;

    public BlackBoxException(String message) {
        super(message);
    }

    public BlackBoxException(String message, Throwable cause) {
        super(message, cause);
    }
}
