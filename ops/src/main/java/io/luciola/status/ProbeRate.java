package io.luciola.status;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** The recent rate of probes. For one thread. */
public final class ProbeRate {
    private static final Duration WINDOW = Duration.ofSeconds(30);

    private record Sample(Duration time, long probes) {}

    /** The times at which the count of probes was seen to change, so that probes of hours still give a rate. */
    private final List<Sample> samples = new ArrayList<>();

    public void observe(long probes, Duration elapsed) {
        if (samples.isEmpty() || samples.get(samples.size() - 1).probes() != probes) {
            samples.add(new Sample(elapsed, probes));
        }
        while (samples.size() > 2 && samples.get(1).time().plus(WINDOW).compareTo(elapsed) < 0) {
            samples.remove(0);
        }
    }

    /** Returns the rate, or 0 while it is not known. */
    public double perSecond() {
        if (samples.isEmpty()) {
            return 0;
        }
        Sample first = samples.get(0);
        Sample last = samples.get(samples.size() - 1);
        long nanos = last.time().minus(first.time()).toNanos();
        return nanos == 0 ? 0 : 1e9 * (last.probes() - first.probes()) / nanos;
    }
}
