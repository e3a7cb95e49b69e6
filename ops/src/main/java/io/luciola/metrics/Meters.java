package io.luciola.metrics;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Registers Luciola's own meters, a line each. Tags are pairs of a name and a value. */
final class Meters {
    private static final String PREFIX = "luciola.";

    /** A probe takes from a microsecond to hours: steps of four, up to 19 hours. */
    private static final int BUCKETS = 19;

    private final MeterRegistry registry;

    Meters(MeterRegistry registry) {
        this.registry = registry;
    }

    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    void probes(LongSupplier count) {
        total("probes", "Points evaluated since this process started", count::getAsLong);
    }

    void probeTime(LongSupplier nanos) {
        total(
                "probe.time.seconds",
                "Time in this process's black box, over all threads",
                () -> nanos.getAsLong() / 1e9);
    }

    /** Shows a count that somebody else keeps. */
    void total(String name, String help, DoubleSupplier value, String... tags) {
        // Micrometer holds the object weakly, and the function strongly.
        FunctionCounter.builder(PREFIX + name, this, unused -> value.getAsDouble())
                .description(help)
                .tags(tags)
                .register(registry);
    }

    Counter counter(String name, String help) {
        return Counter.builder(PREFIX + name).description(help).register(registry);
    }

    void gauge(String name, String help, Supplier<Number> value, String... tags) {
        Gauge.builder(PREFIX + name, value).description(help).tags(tags).register(registry);
    }

    /** Shows the time since a moment of {@link #now}. */
    void age(String name, String help, LongSupplier since) {
        gauge(name + ".age.seconds", help, () -> Math.max(0, now() - since.getAsLong()) / 1e9);
    }

    Timer timer(String name, String help) {
        return Timer.builder(PREFIX + name).description(help).register(registry);
    }

    Timer histogram(String name, String help) {
        Duration[] bounds = Stream.iterate(Duration.ofNanos(1_000), bound -> bound.multipliedBy(4))
                .limit(BUCKETS)
                .toArray(Duration[]::new);
        return Timer.builder(PREFIX + name)
                .description(help)
                .serviceLevelObjectives(bounds)
                .register(registry);
    }

    /** Returns the nanoseconds on the registry's clock. */
    long now() {
        return registry.config().clock().monotonicTime();
    }
}
