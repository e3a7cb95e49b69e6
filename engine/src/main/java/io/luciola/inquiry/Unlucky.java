package io.luciola.inquiry;

/** An assumption that holds for almost all primes and points has failed. Another prime is the cure. */
public final class Unlucky extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Unlucky(String what) {
        super(what);
    }
}
