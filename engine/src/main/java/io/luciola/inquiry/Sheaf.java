package io.luciola.inquiry;

import io.luciola.field.PrimeField;
import io.luciola.field.Residues;
import io.luciola.poly.Factor;
import io.luciola.poly.Polynomial;
import io.luciola.probe.Block;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The points that answer all questions of a round about one family of lines: on each line, as many as the most
 * demanding question wants. They are numbered line by line, as slots.
 */
public final class Sheaf {
    private final List<Question> questions;
    private final PrimeField field;
    private final List<Line> lines;
    private final int variables;
    private final int[] starts;
    private final int[] lineOfSlot;
    private final long[] parameters;
    private final long[] coordinates;
    private final Map<Polynomial, long[]> factorValues = new ConcurrentHashMap<>();
    private final Map<Factor, long[]> reciprocals = new ConcurrentHashMap<>();

    /** Merges questions about equal families of lines. */
    public Sheaf(List<Question> questions) {
        this.questions = questions;
        Lines family = questions.get(0).lines();
        Progression progression = family.parameters();
        field = progression.field();
        starts = mergedStarts(questions);
        lines = family.first(starts.length - 1);
        variables = lines.get(0).variables();
        lineOfSlot = new int[size()];
        parameters = new long[size()];
        coordinates = new long[Math.multiplyExact(size(), variables)];
        for (int line = 0; line < lines.size(); line++) {
            long t = progression.start();
            for (int slot = starts[line]; slot < starts[line + 1]; slot++) {
                lineOfSlot[slot] = line;
                move(slot, t);
                t = field.add(t, progression.step());
            }
        }
    }

    private static int[] mergedStarts(List<Question> questions) {
        int lineCount = 0;
        for (Question question : questions) {
            lineCount = Math.max(lineCount, question.lineCount());
        }
        int[] starts = new int[lineCount + 1];
        for (Question question : questions) {
            for (int line = 0; line < question.lineCount(); line++) {
                starts[line + 1] = Math.max(starts[line + 1], question.count(line));
            }
        }
        for (int line = 0; line < lineCount; line++) {
            starts[line + 1] = Math.addExact(starts[line + 1], starts[line]);
        }
        return starts;
    }

    /** Returns the number of slots. */
    public int size() {
        return starts[starts.length - 1];
    }

    public void copyPoint(int slot, long[] target, int offset) {
        System.arraycopy(coordinates, slot * variables, target, offset, variables);
    }

    /** Tells whether its first line is likely to be sampled further. */
    public boolean expectsMore() {
        return questions.stream().anyMatch(Question::expectsMore);
    }

    /** Writes a point of the first line that lies some samples beyond those wanted, from 0 on. */
    public void copyPointAhead(int distance, long[] target, int offset) {
        lines.get(0).point(questions.get(0).lines().parameters().get(starts[1] + distance), target, offset);
    }

    /** Moves a slot to another place on its line. */
    public void move(int slot, long t) {
        parameters[slot] = t;
        lines.get(lineOfSlot[slot]).point(t, coordinates, slot * variables);
    }

    /**
     * Hands every question its share of some points of a block.
     *
     * @param slots the slot of each point of the batch
     * @param columns the column of each output
     */
    public void deliver(Block block, int from, int to, int[] slots, int[] columns) {
        int[] runs = new int[to - from + 1];
        int count = 0;
        for (int point = from; point < to; point++) {
            int slot = slots[block.first() + point];
            boolean continues = point > from
                    && slot == slots[block.first() + point - 1] + 1
                    && slot > starts[lineOfSlot[slot]]
                    && block.isPole(point) == block.isPole(point - 1);
            if (!continues) {
                runs[count++] = point;
            }
        }
        runs[count] = to;
        for (Question question : questions) {
            for (int run = 0; run < count; run++) {
                int slot = slots[block.first() + runs[run]];
                if (!block.isPole(runs[run])) {
                    question.take(
                            lineOfSlot[slot],
                            slot - starts[lineOfSlot[slot]],
                            block,
                            runs[run],
                            runs[run + 1] - runs[run],
                            columns);
                }
            }
        }
    }

    /** Fails the questions that want a slot for which no value can be had. */
    public void giveUp(int slot) {
        int line = lineOfSlot[slot];
        for (Question question : questions) {
            if (slot - starts[line] < question.count(line)) {
                question.giveUp();
            }
        }
    }

    /** Lets the questions go on, once every slot is delivered or given up. */
    public void close() {
        questions.forEach(question -> question.answerFrom(this));
    }

    int start(int line) {
        return line < starts.length ? starts[line] : size();
    }

    long parameter(int line, int sample) {
        return parameters[starts[line] + sample];
    }

    long[] parameters(int line, int count) {
        return Arrays.copyOfRange(parameters, starts[line], starts[line] + count);
    }

    /** Returns one over a factor at every slot. Thousands of outputs have the same factors, so it is kept. */
    long[] preparedReciprocals(Factor factor) {
        long[] known = reciprocals.get(factor);
        return known != null
                ? known
                : reciprocals.computeIfAbsent(factor, key -> {
                    long[] values = factorValues.computeIfAbsent(factor.base(), this::valuesOf);
                    long[] bases = factor.exponent() > 0 ? Residues.inverses(field, values) : values.clone();
                    for (int slot = 0; slot < bases.length; slot++) {
                        bases[slot] = field.prepare(power(bases[slot], Math.abs(factor.exponent())));
                    }
                    return bases;
                });
    }

    private long[] valuesOf(Polynomial polynomial) {
        long[] sums = new long[size()];
        long[] products = new long[size()];
        for (int term = 0; term < polynomial.terms(); term++) {
            Arrays.fill(products, 1);
            for (int v = 0; v < variables; v++) {
                int exponent = polynomial.exponent(term, v);
                for (int slot = 0; slot < products.length && exponent > 0; slot++) {
                    products[slot] = field.mul(products[slot], power(coordinates[slot * variables + v], exponent));
                }
            }
            Residues.addMultiple(field, sums, 0, products, sums.length, field.reduce(polynomial.coefficient(term)));
        }
        return sums;
    }

    private long power(long base, int exponent) {
        return exponent == 1 ? base : field.pow(base, exponent);
    }
}
