package io.luciola.survey;

/** The values of an output along a line fit no rational function within the limit. */
public final class DegreeLimitExceeded extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int output;

    DegreeLimitExceeded(int output) {
        this.output = output;
    }

    public int output() {
        return output;
    }
}
