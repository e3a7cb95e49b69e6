package io.luciola.kafka;

import io.luciola.api.InputException;
import io.luciola.api.LuciolaException;
import io.luciola.kafka.Message.Announcement;
import io.luciola.linear.EliminationCodec;
import io.luciola.probe.Batch;
import io.luciola.probe.Block;
import io.luciola.probe.Evaluator;
import io.luciola.probe.Portable;
import java.util.Arrays;
import java.util.function.Supplier;

/** A job as one worker sees it: with the black box that the worker will use, and the test that this has to pass. */
record Engagement(long job, Batch point, Block values, Supplier<? extends Evaluator> blackBox) {
    /** Throws {@link InputException} if the worker's command line does not suit the job. */
    static Engagement of(long job, Announcement announcement, WorkerSetup setup) {
        if (!setup.variables().isEmpty() && !setup.variables().equals(announcement.variables())) {
            throw refusal("the job's variables are " + String.join(",", announcement.variables()) + ", not "
                    + String.join(",", setup.variables()));
        }
        Supplier<? extends Evaluator> blackBox = setup.blackBox();
        if (blackBox == null) {
            if (announcement.circuit().length == 0) {
                throw new InputException("the job's black box is a program or a class, which never travels through"
                        + " Kafka; give this worker the same --exec or --class as the coordinator");
            }
            Portable circuit = EliminationCodec.decode(announcement.circuit());
            if (circuit.variables() != announcement.variables().size()) {
                throw new LuciolaException("the circuit does not have the job's variables");
            }
            blackBox = circuit::evaluator;
        }
        return new Engagement(job, announcement.point(), announcement.values(), blackBox);
    }

    /** Throws {@link InputException} unless these are the job's values at the reference point. */
    void check(Block answer) {
        if (answer.isPole(0)) {
            throw refusal("it is undefined" + place());
        }
        if (answer.columns() != values.columns()) {
            throw refusal("it has " + answer.columns() + " outputs, and the job's has " + values.columns());
        }
        for (int output = 0; output < values.columns(); output++) {
            if (answer.value(0, output) != values.value(0, output)) {
                throw refusal("its output " + (output + 1) + " is " + answer.value(0, output) + " instead of "
                        + values.value(0, output) + place());
            }
        }
    }

    /** Tells whether the black box can be asked for these points. */
    boolean fits(Batch points) {
        int[] outputs = points.outputs();
        return points.variables() == point.variables()
                && (outputs == null || outputs.length == 0 || outputs[outputs.length - 1] < values.columns());
    }

    int columns(Batch points) {
        int[] outputs = points.outputs();
        return outputs == null ? values.columns() : outputs.length;
    }

    private String place() {
        return " at " + Arrays.toString(point.point(0)) + " modulo "
                + point.field().prime();
    }

    private static InputException refusal(String difference) {
        return new InputException("this worker is turned away, as its black box differs from the job's: " + difference);
    }
}
