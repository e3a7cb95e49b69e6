package io.luciola.inquiry;

import io.luciola.field.PrimeField;
import io.luciola.poly.Factor;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An inquiry that waits for the values of one output on some lines. */
public final class Question extends Inquiry<Samples> {
    private final Target target;
    private final Lines lines;
    private final boolean expectsMore;
    private final int[] starts;
    private final long[] values;
    private @Nullable Sheaf sheaf;
    private boolean hopeless;

    Question(Target target, Lines lines, int[] counts, boolean expectsMore) {
        this.expectsMore = expectsMore;
        this.target = target;
        this.lines = lines;
        this.starts = new int[counts.length + 1];
        for (int line = 0; line < counts.length; line++) {
            starts[line + 1] = Math.addExact(starts[line], counts[line]);
        }
        this.values = new long[size()];
    }

    public int output() {
        return target.output();
    }

    public Lines lines() {
        return lines;
    }

    boolean expectsMore() {
        return expectsMore;
    }

    int size() {
        return starts[lineCount()];
    }

    int lineCount() {
        return starts.length - 1;
    }

    int start(int line) {
        return starts[line];
    }

    int count(int line) {
        return line < lineCount() ? starts[line + 1] - starts[line] : 0;
    }

    Sheaf sheaf() {
        return Objects.requireNonNull(sheaf);
    }

    void set(int line, int sample, long value) {
        values[starts[line] + sample] = value;
    }

    void answerFrom(Sheaf answered) {
        sheaf = answered;
    }

    void giveUp() {
        hopeless = true;
    }

    @Override
    public void collect(List<Question> questions) {
        questions.add(this);
    }

    @Override
    @Nullable
    Inquiry<Samples> step(Workers workers) {
        if (hopeless) {
            throw new Unlucky("the black box has no value along a whole line");
        }
        if (sheaf == null) {
            return null;
        }
        target.known().forEach(this::divideBy);
        return of(new Samples(this, values));
    }

    private void divideBy(Factor factor) {
        PrimeField field = lines.parameters().field();
        long[] reciprocals = sheaf().preparedReciprocals(factor);
        for (int line = 0; line < lineCount(); line++) {
            int shift = sheaf().start(line) - starts[line];
            for (int i = starts[line]; i < starts[line + 1]; i++) {
                values[i] = field.mulPrepared(values[i], reciprocals[i + shift]);
            }
        }
    }
}
