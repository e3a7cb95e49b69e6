package io.luciola.cli;

import io.luciola.api.InputException;
import io.luciola.export.Destination;
import io.luciola.job.Delivery;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The open destinations of a job. */
record Outputs(
        Delivery delivery, Destination result, @Nullable Destination report) implements AutoCloseable {
    /** Opens both, and refuses a report that would replace the result or one of the user's inputs. */
    static Outputs open(Delivery delivery, List<Path> inputs) {
        Outputs outputs = new Outputs(delivery, Destination.open(delivery.output()), null);
        if (delivery.report() == null) {
            return outputs;
        }
        try {
            Destination report = Destination.open(delivery.report());
            outputs = new Outputs(delivery, outputs.result, report);
            refuseToReplace(report, delivery.output(), "the result");
            for (Path input : inputs) {
                refuseToReplace(report, input, "the input");
            }
            return outputs;
        } catch (RuntimeException e) {
            outputs.close();
            throw e;
        }
    }

    @Override
    public void close() {
        try (result) {
            if (report != null) {
                report.close();
            }
        }
    }

    private static void refuseToReplace(Destination report, Path path, String role) {
        if (report.replaces(path)) {
            throw new InputException("--report would replace " + role + ", " + path);
        }
    }
}
