package io.luciola.inquiry;

import io.luciola.field.PrimeField;
import io.luciola.poly.Factor;
import io.luciola.probe.Block;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An inquiry that waits for the values of some outputs on some lines. */
public final class Question extends Inquiry<Samples> {
    private final int[] outputs;
    private final List<Factor> known;

    private final Lines lines;
    private final boolean expectsMore;
    private final int[] starts;
    private final long[] values;
    private @Nullable Sheaf sheaf;
    private boolean hopeless;

    /** The known factors are divided out, and need a single output. */
    Question(int[] outputs, List<Factor> known, Lines lines, int[] counts, boolean expectsMore) {
        this.expectsMore = expectsMore;
        this.outputs = outputs;
        this.known = known;
        this.lines = lines;
        this.starts = new int[counts.length + 1];
        for (int line = 0; line < counts.length; line++) {
            starts[line + 1] = Math.addExact(starts[line], counts[line]);
        }
        this.values = new long[Math.multiplyExact(size(), outputs.length)];
    }

    public int[] outputs() {
        return outputs;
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

    /** Takes what it wants of consecutive samples of a line, which are some points of a block. */
    void take(int line, int sample, Block block, int point, int length, int[] columns) {
        int wanted = Math.min(length, count(line) - sample);
        for (int i = 0; i < outputs.length && wanted > 0; i++) {
            System.arraycopy(
                    block.values(),
                    columns[outputs[i]] * block.size() + point,
                    values,
                    i * size() + starts[line] + sample,
                    wanted);
        }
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
        known.forEach(this::divideBy);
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
