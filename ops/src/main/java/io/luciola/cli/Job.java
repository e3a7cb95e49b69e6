package io.luciola.cli;

import io.luciola.export.Answer;
import io.luciola.export.Report;
import io.luciola.job.Choices;
import io.luciola.job.Delivery;
import io.luciola.job.Hints;
import io.luciola.job.Plan;
import io.luciola.job.Remote;
import io.luciola.job.StoredJob;
import io.luciola.kafka.KafkaAddress;
import io.luciola.metrics.Monitor;
import io.luciola.poly.Polynomial;
import io.luciola.problem.Problem;
import io.luciola.problem.Source;
import io.luciola.run.JobStore;
import io.luciola.run.ProgressListener;
import io.luciola.run.Result;
import io.luciola.run.Run;
import io.luciola.run.Settings;
import io.luciola.storage.RocksJobStore;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes any command's problem from the options to the written result and report. */
final class Job {
    private final RunOptions options;
    private final Outputs outputs;
    private final ProgressDisplay display;
    private final Monitor monitor;
    private final long start;

    private Job(RunOptions options, Outputs outputs, ProgressDisplay display, Monitor monitor, long start) {
        this.options = options;
        this.outputs = outputs;
        this.display = display;
        this.monitor = monitor;
        this.start = start;
    }

    /**
     * Runs the job of a command line, from wherever its store has got to.
     *
     * @param source is asked last, since reading a problem can take long and every other mistake should show at once
     * @param inputs the user's files, which a report must not replace
     */
    static void start(Source source, List<Path> inputs, Choices choices, JobOptions options) {
        long start = System.nanoTime();
        RunOptions run = options.run;
        KafkaAddress kafka = run.kafka.address(null);
        Hints hints = Hints.read(options.factors, choices.limits());
        List<Path> allInputs = Stream.concat(inputs.stream(), Stream.ofNullable(options.factors))
                .toList();
        try (Monitor monitor = run.metrics.open("coordinator");
                Outputs outputs = Outputs.open(run.delivery(Delivery.DEFAULT), allInputs);
                ProgressDisplay display = ProgressDisplay.start(run.quiet, run.verbose)) {
            Job job = new Job(run, outputs, display, monitor, start);
            hints.reportTo(display::activity);
            if (options.noStore) {
                Problem problem = source.reportingTo(display::activity).problem();
                List<Polynomial> factors = hints.factors(problem.variables());
                Venue venue = new Venue(kafka, null, run.threads, monitor);
                job.solve(problem, choices.settings(problem), factors, JobStore.NONE, venue, monitor.listener(display));
                return;
            }
            Plan plan = Plan.start(
                    source.reportingTo(display::activity),
                    choices,
                    hints,
                    outputs.delivery(),
                    options.store,
                    display::warning);
            try (RocksJobStore store = plan.store()) {
                job.solve(plan, store, hints.applyTo(plan), last -> kafka);
            }
        }
    }

    static void resume(Path directory, RunOptions options, boolean local) {
        long start = System.nanoTime();
        try (Monitor monitor = options.metrics.open("coordinator");
                ProgressDisplay display = ProgressDisplay.start(options.quiet, options.verbose)) {
            Plan plan = Plan.resume(directory, options::limits, options::delivery, display::warning);
            try (RocksJobStore store = plan.store();
                    Outputs outputs = Outputs.open(plan.delivery(), List.of())) {
                new Job(options, outputs, display, monitor, start)
                        .solve(
                                plan,
                                store,
                                Hints.storedIn(plan),
                                last -> local ? null : options.kafka.address(last.orElse(null)));
            }
        }
    }

    private void solve(
            Plan plan,
            RocksJobStore store,
            List<Polynomial> factors,
            Function<Optional<KafkaAddress>, @Nullable KafkaAddress> kafka) {
        Remote remote = new Remote(plan);
        Venue venue = new Venue(kafka.apply(remote.address()), remote, options.threads, monitor);
        display.note((plan.created() ? "new job in " : "stored job in ") + store.directory());
        JobStore metered = monitor.store(store, store.directory());
        new StoredJob(plan, monitor.listener(display), display::close)
                .run(listener -> solve(plan.problem(), plan.manifest().settings(), factors, metered, venue, listener));
    }

    private void solve(
            Problem problem,
            Settings settings,
            List<Polynomial> factors,
            JobStore store,
            Venue venue,
            ProgressListener listener) {
        if (options.verbose) {
            display.note("seed " + settings.seed() + ", primes of " + settings.primeBits() + " bits, threads: "
                    + options.threads + ", variables: " + String.join(", ", settings.variables()));
        }
        Result result = venue.host(problem, settings, listener, prober -> {
            Run run = new Run(settings, options.threads, monitor.prober(prober), listener)
                    .tags(problem.tags())
                    .factors(factors)
                    .store(store);
            return (problem.isKnown() ? run.knownBlackBox() : run).call();
        });
        display.finish(result);

        deliver(problem, settings, result);
    }

    private void deliver(Problem problem, Settings settings, Result result) {
        Set<String> said = new HashSet<>();
        Answer answer = new Answer(
                result.functions(), result.variables(), outputs.delivery().style(), warning -> {
                    if (said.add(warning)) {
                        display.warning(warning);
                    }
                });
        boolean asked = options.output != null || !outputs.delivery().output().equals(Delivery.DEFAULT.output());
        if (!problem.layout().writeOwnFiles(answer) || asked) {
            outputs.result().write(out -> problem.layout().write(answer, out));
        }
        if (outputs.report() != null) {
            Duration time = Duration.ofNanos(System.nanoTime() - start);
            outputs.report().write(new Report(result, settings, options.threads, time));
        }
    }
}
