package io.luciola.run;

import io.luciola.field.Dice;
import io.luciola.field.PrimeField;
import io.luciola.inquiry.Lines;
import io.luciola.inquiry.Question;
import io.luciola.inquiry.Sheaf;
import io.luciola.probe.Batch;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Answers the questions that wait at one time. Where a point is a pole, another on its line stands in. */
final class Round {
    private static final int ATTEMPTS = 40;

    private final PrimeField field;
    private final int variables;
    private final List<Sheaf> sheaves = new ArrayList<>();
    private final int[] outputs;
    private final int[] columns;

    Round(PrimeField field, int variables, List<Question> questions) {
        this.field = field;
        this.variables = variables;
        Map<Lines, List<Question>> byLines = new LinkedHashMap<>();
        BitSet asking = new BitSet();
        for (Question question : questions) {
            byLines.computeIfAbsent(question.lines(), lines -> new ArrayList<>())
                    .add(question);
            for (int output : question.outputs()) {
                asking.set(output);
            }
        }
        byLines.values().forEach(shared -> sheaves.add(new Sheaf(shared)));
        outputs = new int[asking.cardinality()];
        columns = new int[asking.length()];
        for (int column = 0; column < outputs.length; column++) {
            outputs[column] = asking.nextSetBit(column == 0 ? 0 : outputs[column - 1] + 1);
            columns[outputs[column]] = column;
        }
    }

    void answer(Probing probing, Dice dice) {
        Points points = allPoints();
        for (int attempt = 0; attempt < ATTEMPTS && points.size() > 0; attempt++) {
            for (int i = 0; i < points.size() && attempt > 0; i++) {
                points.sheaf(i).move(points.slots[i], dice.fork(attempt).residue(field, i));
            }
            points = probe(points, probing);
        }
        for (int i = 0; i < points.size(); i++) {
            points.sheaf(i).giveUp(points.slots[i]);
        }
        sheaves.forEach(Sheaf::close);
    }

    private Points allPoints() {
        int size = 0;
        for (Sheaf sheaf : sheaves) {
            size = Math.addExact(size, sheaf.size());
        }
        Points points = new Points(size);
        int next = 0;
        for (int owner = 0; owner < sheaves.size(); owner++) {
            for (int slot = 0; slot < sheaves.get(owner).size(); slot++) {
                points.owners[next] = owner;
                points.slots[next++] = slot;
            }
        }
        return points;
    }

    /** Delivers the values, and returns the poles. */
    private Points probe(Points points, Probing probing) {
        long[] coordinates = new long[Math.multiplyExact(points.size(), variables)];
        for (int i = 0; i < points.size(); i++) {
            points.sheaf(i).copyPoint(points.slots[i], coordinates, i * variables);
        }
        boolean[] poles = new boolean[points.size()];
        probing.probe(new Batch(field, variables, points.size(), coordinates, outputs), this::likelyNext, block -> {
            int from = 0;
            for (int i = 0; i < block.size(); i++) {
                int point = block.first() + i;
                poles[point] = block.isPole(i);
                if (i + 1 == block.size() || points.owners[point + 1] != points.owners[point]) {
                    points.sheaf(point).deliver(block, from, i + 1, points.slots, columns);
                    from = i + 1;
                }
            }
        });
        return points.select(poles);
    }

    /** Returns up to so many points that the next rounds are likely to want, the nearest first. */
    private Batch likelyNext(int most) {
        List<Sheaf> growing = sheaves.stream().filter(Sheaf::expectsMore).toList();
        int count = growing.isEmpty() ? 0 : most;
        long[] coordinates = new long[count * variables];
        for (int i = 0; i < count; i++) {
            growing.get(i % growing.size()).copyPointAhead(i / growing.size(), coordinates, i * variables);
        }
        return new Batch(field, variables, count, coordinates, outputs);
    }

    /** Slots of the sheaves, in the order of a batch. */
    private final class Points {
        final int[] owners;
        final int[] slots;

        Points(int size) {
            owners = new int[size];
            slots = new int[size];
        }

        int size() {
            return slots.length;
        }

        Sheaf sheaf(int point) {
            return sheaves.get(owners[point]);
        }

        Points select(boolean[] chosen) {
            int count = 0;
            for (boolean isChosen : chosen) {
                count += isChosen ? 1 : 0;
            }
            Points selected = new Points(count);
            for (int point = 0, next = 0; next < count; point++) {
                if (chosen[point]) {
                    selected.owners[next] = owners[point];
                    selected.slots[next++] = slots[point];
                }
            }
            return selected;
        }
    }
}
