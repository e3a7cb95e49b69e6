package io.luciola.cli;

import io.luciola.api.InputException;
import io.luciola.export.Destination;
import io.luciola.export.Report;
import io.luciola.probe.Prober;
import io.luciola.probe.ThreadProber;
import io.luciola.run.ProgressListener;
import io.luciola.run.Result;
import io.luciola.run.Run;
import io.luciola.run.Settings;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Takes any command's problem from the options to the written result and report. */
final class Job {
    private final JobOptions options;
    private final long start = System.nanoTime();

    Job(JobOptions options) {
        options.validate();
        this.options = options;
    }

    /**
     * Runs the job.
     *
     * @param inputs the user's files, which a report must not replace
     * @param source is asked last, since reading a problem can take long and every other mistake should show at once
     */
    void run(List<Path> inputs, Function<ProgressListener, Problem> source) {
        try (Destination output = Destination.open(options.output);
                Destination report = options.report == null ? null : Destination.open(options.report)) {
            if (report != null) {
                refuseToReplace(report, options.output, "the result");
                for (Path input : inputs) {
                    refuseToReplace(report, input, "the input");
                }
            }
            solve(source, output, report);
        }
    }

    private void solve(Function<ProgressListener, Problem> source, Destination output, @Nullable Destination report) {
        try (ProgressDisplay display = ProgressDisplay.start(options.quiet, options.verbose);
                Problem problem = source.apply(display)) {
            Settings settings = options.settings(problem);
            if (options.verbose) {
                display.note("seed " + settings.seed() + ", primes of " + settings.primeBits() + " bits, threads: "
                        + options.threads + ", variables: " + String.join(", ", settings.variables()));
            }
            Result result;
            try (Prober prober = new ThreadProber(problem.evaluators(), options.threads)) {
                result = new Run(settings, options.threads, prober, display)
                        .tags(problem.tags())
                        .call();
            }
            display.finish(result);
            output.write(out -> problem.layout().write(result, options.form, out));
            if (report != null) {
                report.write(
                        new Report(result, settings, options.threads, Duration.ofNanos(System.nanoTime() - start)));
            }
        }
    }

    private static void refuseToReplace(Destination report, Path path, String role) {
        if (report.replaces(path)) {
            throw new InputException("--report would replace " + role + ", " + path);
        }
    }
}
