package io.luciola.job;

/** Carries a failure, and as its message what the user can do next, if anything. */
public final class AdvisedFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    AdvisedFailure(Throwable cause, String advice) {
        super(advice, cause, true, false);
    }
}
