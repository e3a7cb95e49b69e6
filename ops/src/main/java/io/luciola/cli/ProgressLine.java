package io.luciola.cli;

import io.luciola.run.Phase;
import io.luciola.run.Progress;
import io.luciola.run.Result;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Puts the state of a run into one line, with the recent rate of probes and the time that follows from it. */
final class ProgressLine {
    private static final Duration RATE_WINDOW = Duration.ofSeconds(30);
    private static final double SHORTEST_FORECAST_SECONDS = 2;

    private record Sample(Duration time, long probes) {}

    /** The times at which the count of probes was seen to change, so that probes of hours still give a rate. */
    private final List<Sample> samples = new ArrayList<>();

    private @Nullable Progress latest;

    void observe(Progress progress, Duration elapsed) {
        if (latest == null || latest.probes() != progress.probes()) {
            samples.add(new Sample(elapsed, progress.probes()));
        }
        while (samples.size() > 2 && samples.get(1).time().plus(RATE_WINDOW).compareTo(elapsed) < 0) {
            samples.remove(0);
        }
        latest = progress;
    }

    String text(Duration elapsed) {
        StringBuilder text = new StringBuilder(clock(elapsed.toSeconds())).append(' ');
        Progress progress = latest;
        if (progress == null) {
            return text.append("preparing").toString();
        }
        text.append(progress.phase().name().toLowerCase(Locale.ROOT));
        text.append(", prime ").append(progress.primeCounter() + 1);
        if (progress.functions() > 0) {
            text.append(format(", %,d/%,d done", progress.functionsDone(), progress.functions()));
        }
        text.append(", ").append(count(progress.probes(), "probe"));
        double rate = probesPerSecond();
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

    private double probesPerSecond() {
        Sample first = samples.get(0);
        Sample last = samples.get(samples.size() - 1);
        long nanos = last.time().minus(first.time()).toNanos();
        return nanos == 0 ? 0 : 1e9 * (last.probes() - first.probes()) / nanos;
    }

    private static String rate(double perSecond) {
        if (perSecond >= 1) {
            return format(perSecond < 10 ? "%.1f/s" : "%,.0f/s", perSecond);
        }
        return perSecond * 60 >= 1 ? format("%.1f/min", perSecond * 60) : format("%.2f/h", perSecond * 3600);
    }

    private static String clock(long seconds) {
        return seconds < 3600
                ? format("%d:%02d", seconds / 60, seconds % 60)
                : format("%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }

    private static String count(long number, String noun) {
        return format("%,d %s%s", number, noun, number == 1 ? "" : "s");
    }

    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
