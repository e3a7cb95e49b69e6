package io.luciola.probe;

import static io.luciola.probe.OutputCount.place;

import io.luciola.api.BlackBoxException;
import io.luciola.field.Pole;
import io.luciola.field.PrimeField;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One thread's access to a user's {@link BlackBox}, which it trusts with nothing. */
public final class BlackBoxEvaluator implements Evaluator {
    /** The points that a black box with its own {@code evaluateAll} is offered at once, however slow it is. */
    private static final int BUNCH_LANES = 32;

    private final BlackBox blackBox;
    private final OutputCount outputCount;
    private @Nullable PrimeField field;
    private @Nullable BlackBox prepared; // null where the whole field is a pole
    private boolean takesBunches;

    public BlackBoxEvaluator(BlackBox blackBox) {
        this(blackBox, new OutputCount());
    }

    private BlackBoxEvaluator(BlackBox blackBox, OutputCount outputCount) {
        this.blackBox = blackBox;
        this.outputCount = outputCount;
    }

    /** Returns a source of evaluators that hold all threads to one number of outputs. */
    public static Supplier<Evaluator> perThread(BlackBox blackBox) {
        OutputCount outputCount = new OutputCount();
        return () -> new BlackBoxEvaluator(blackBox, outputCount);
    }

    @Override
    public int lanes() {
        return takesBunches ? BUNCH_LANES : 1;
    }

    @Override
    public void evaluate(Batch batch, int first, int count, Consumer<Block> receiver) {
        if (!batch.field().equals(field)) {
            prepared = prepare(batch.field());
            takesBunches = prepared != null && overridesEvaluateAll(prepared);
            field = batch.field();
        }
        RowCollector rows = new RowCollector(batch, first, outputCount, receiver);
        while (rows.next() < first + count) {
            if (prepared == null) {
                rows.addPole();
            } else if (takesBunches) {
                evaluateBunch(prepared, batch, Math.min(first + count - rows.next(), largestBunch()), rows);
            } else {
                evaluatePoint(prepared, batch, rows);
            }
        }
        rows.flush();
    }

    private @Nullable BlackBox prepare(PrimeField newField) {
        BlackBox box;
        try {
            box = blackBox.prepare(newField);
        } catch (Pole pole) {
            return null;
        } catch (Throwable e) {
            throw threw(e, " while preparing for the prime " + newField.prime());
        }
        if (box == null) {
            throw new BlackBoxException("the black box returned null from prepare for the prime " + newField.prime());
        }
        return box;
    }

    private static boolean overridesEvaluateAll(BlackBox box) {
        try {
            Method method = box.getClass().getMethod("evaluateAll", PrimeField.class, long[][].class);
            return method.getDeclaringClass() != BlackBox.class;
        } catch (NoSuchMethodException e) {
            throw new LinkageError("BlackBox has lost evaluateAll", e);
        }
    }

    /** A bunch comes back with all outputs, however few the batch wants. */
    private int largestBunch() {
        int outputs = outputCount.get();
        return outputs == 0 ? 1 : Math.max(BUNCH_LANES, RowCollector.BLOCK_VALUES / outputs);
    }

    private static void evaluatePoint(BlackBox box, Batch batch, RowCollector rows) {
        long[] row;
        try {
            row = box.evaluate(batch.field(), batch.point(rows.next()));
        } catch (Pole pole) {
            rows.addPole();
            return;
        } catch (Throwable e) {
            throw threw(e, place(batch, rows.next()));
        }
        if (row == null) {
            throw new BlackBoxException(
                    "the black box returned null" + place(batch, rows.next()) + "; at a pole, throw Pole");
        }
        collect(row, batch, rows);
    }

    private static void evaluateBunch(BlackBox box, Batch batch, int count, RowCollector rows) {
        int first = rows.next();
        long[][] points = new long[count][];
        Arrays.setAll(points, i -> batch.point(first + i));
        long[][] answers;
        try {
            answers = box.evaluateAll(batch.field(), points);
        } catch (Pole pole) {
            // It does not tell which of the points is the pole.
            for (int i = 0; i < count; i++) {
                evaluatePoint(box, batch, rows);
            }
            return;
        } catch (Throwable e) {
            throw threw(e, " in a bunch that starts" + place(batch, first));
        }
        if (answers == null || answers.length != count) {
            throw new BlackBoxException(
                    "the black box returned " + (answers == null ? "null" : answers.length + " rows")
                            + " for a bunch of " + count + " that starts" + place(batch, first));
        }
        for (long[] row : answers) {
            if (row == null) {
                rows.addPole();
            } else {
                collect(row, batch, rows);
            }
        }
    }

    private static void collect(long[] row, Batch batch, RowCollector rows) {
        if (row.length == 0) {
            throw new BlackBoxException("the black box returned no outputs" + place(batch, rows.next()));
        }
        long prime = batch.field().prime();
        for (int output = 0; output < row.length; output++) {
            if (row[output] < 0 || row[output] >= prime) {
                throw new BlackBoxException("the black box returned " + row[output] + " as output " + (output + 1)
                        + place(batch, rows.next()) + "; a residue lies from 0 to the prime minus 1");
            }
        }
        rows.add(row, row.length);
    }

    private static BlackBoxException threw(Throwable cause, String where) {
        if (cause instanceof OutOfMemoryError error) {
            throw error; // The heap is shared, so this is not the black box's fault.
        }
        String origin = Arrays.stream(cause.getStackTrace())
                .filter(frame -> frame.getModuleName() == null)
                .findFirst()
                .map(frame -> " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")")
                .orElse("");
        return new BlackBoxException("the black box threw " + cause + origin + where, cause);
    }
}
