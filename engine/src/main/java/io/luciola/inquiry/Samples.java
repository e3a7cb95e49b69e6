package io.luciola.inquiry;

import java.util.Arrays;

/** The answer to a {@link Question}. */
public final class Samples {
    private final Question question;
    private final long[] values;

    Samples(Question question, long[] values) {
        this.question = question;
        this.values = values;
    }

    /** Returns the parameters at which a line was sampled. */
    public long[] parameters(int line) {
        int count = question.count(line);
        return count == 0 ? new long[0] : question.sheaf().parameters(line, count);
    }

    /** Returns the values at those parameters. */
    public long[] values(int line) {
        return Arrays.copyOfRange(values, question.start(line), question.start(line + 1));
    }
}
