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

    /** Copies all values of the output at a position among those that were asked for. */
    public void copy(int position, long[] target, int offset) {
        System.arraycopy(values, position * question.size(), target, offset, question.size());
    }

    /** Returns all values, line after line, and not as a copy. */
    public long[] all() {
        return values;
    }

    /** Tells whether every sample was taken at one parameter, which it is not where another stood in for a pole. */
    public boolean areAllAt(long parameter) {
        for (int line = 0; line < question.lineCount(); line++) {
            for (int sample = 0; sample < question.count(line); sample++) {
                if (question.sheaf().parameter(line, sample) != parameter) {
                    return false;
                }
            }
        }
        return true;
    }
}
