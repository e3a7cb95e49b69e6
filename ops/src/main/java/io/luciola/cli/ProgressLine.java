package io.luciola.cli;

import static io.luciola.status.Figures.clock;
import static io.luciola.status.Figures.count;
import static io.luciola.status.Figures.format;
import static io.luciola.status.Figures.rate;

import io.luciola.run.Phase;
import io.luciola.run.Progress;
import io.luciola.run.Result;
import io.luciola.status.ProbeRate;
import java.time.Duration;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Puts the state of a run into one line, with the recent rate of probes and the time that follows from it. */
final class ProgressLine {
    private static final double SHORTEST_FORECAST_SECONDS = 2;

    private final ProbeRate recent = new ProbeRate();
    private @Nullable Progress latest;
    private String activity = "preparing";

    void prepare(String words) {
        activity = words;
    }

    void observe(Progress progress, Duration elapsed) {
        recent.observe(progress.probes(), elapsed);
        latest = progress;
    }

    String text(Duration elapsed) {
        StringBuilder text = new StringBuilder(clock(elapsed.toSeconds())).append(' ');
        Progress progress = latest;
        if (progress == null) {
            return text.append(activity).toString();
        }
        text.append(progress.phase().name().toLowerCase(Locale.ROOT));
        text.append(", prime ").append(progress.primeCounter() + 1);
        if (progress.functions() > 0) {
            text.append(format(", %,d/%,d done", progress.functionsDone(), progress.functions()));
        }
        text.append(", ").append(count(progress.probes(), "probe"));
        double rate = recent.perSecond();
        if (rate > 0) {
            text.append(", ").append(rate(rate));
            // Only the points already asked for are known: how many rounds and primes follow depends on their values.
            double seconds = progress.probesAhead() / rate;
            if (seconds >= SHORTEST_FORECAST_SECONDS) {
                text.append(", ").append(clock(Math.round(seconds)));
                text.append(progress.phase() == Phase.LIFT ? " left in prime" : " left in round");
            }
        }
        return text.toString();
    }

    static String summary(Result result, Duration elapsed) {
        return clock(elapsed.toSeconds()) + " finished: "
                + count(result.functions().size(), "function") + ", " + count(result.probes(), "probe") + ", "
                + count(result.primes(), "prime");
    }
}
