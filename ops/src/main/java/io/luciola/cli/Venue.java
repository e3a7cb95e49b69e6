package io.luciola.cli;

import io.luciola.job.Remote;
import io.luciola.kafka.JobIdentity;
import io.luciola.kafka.KafkaAddress;
import io.luciola.kafka.KafkaProber;
import io.luciola.metrics.Monitor;
import io.luciola.probe.Prober;
import io.luciola.probe.ThreadProber;
import io.luciola.problem.Evaluators;
import io.luciola.problem.Problem;
import io.luciola.run.ProgressListener;
import io.luciola.run.Result;
import io.luciola.run.Settings;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Where an invocation's probes are evaluated.
 *
 * @param kafka the way to the workers; null for this process's own threads
 * @param remote the store's side of it; null without a store
 */
record Venue(@Nullable KafkaAddress kafka, @Nullable Remote remote, int threads, Monitor monitor) {
    /** Gives a run its prober, and dismisses the workers if the run succeeds. */
    Result host(Problem problem, Settings settings, ProgressListener listener, Function<Prober, Result> run) {
        if (kafka == null) {
            remember(null);
            return locally(problem, listener, run);
        }
        // A finished job at most compares its black box with the store's, and no worker may be left to do that.
        boolean finished = remote != null && remote.isFinished();
        if (remote != null && finished && remote.address().isEmpty()) {
            return locally(problem, listener, run);
        }
        remember(kafka);
        Supplier<JobIdentity> fresh = () -> {
            KafkaProber.tryAccess(kafka); // a wrong password must not wait for a probe of hours
            return locally(problem, listener, own -> JobIdentity.create(settings, own));
        };
        JobIdentity identity = remote == null ? fresh.get() : remote.identity(fresh);
        try (KafkaProber prober =
                KafkaProber.open(kafka, identity, problem.portable().orElse(null), listener)) {
            monitor.watch(prober);
            Result result = finished ? locally(problem, listener, run) : run.apply(prober);
            prober.finish();
            remember(null);
            return result;
        }
    }

    private <T> T locally(Problem problem, ProgressListener listener, Function<Prober, T> work) {
        try (Evaluators evaluators = problem.open(listener);
                Prober prober = new ThreadProber(monitor.evaluators(evaluators.perThread()), threads)) {
            return work.apply(prober);
        }
    }

    private void remember(@Nullable KafkaAddress address) {
        if (remote != null) {
            remote.remember(address);
        }
    }
}
