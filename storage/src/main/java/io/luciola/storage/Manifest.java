package io.luciola.storage;

import io.luciola.run.Limits;
import io.luciola.run.Settings;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a store knows of its job before the first probe.
 *
 * @param identity what makes two jobs the same problem, under names that are fit for a message
 * @param invocation how the job was started, which may change from one start to the next
 */
public record Manifest(Settings settings, Map<String, String> identity, Map<String, String> invocation) {
    private static final int LONGEST_QUOTE = 60;

    public Manifest {
        identity = Collections.unmodifiableMap(new LinkedHashMap<>(identity));
        invocation = Collections.unmodifiableMap(new LinkedHashMap<>(invocation));
    }

    /** Names the first difference between the identity of a stored job and another, if there is one. */
    public static Optional<String> difference(Map<String, String> stored, Map<String, String> wanted) {
        Set<String> names = new LinkedHashSet<>(stored.keySet());
        names.addAll(wanted.keySet());
        for (String name : names) {
            String before = stored.get(name);
            String now = wanted.get(name);
            if (!Objects.equals(before, now)) {
                int common =
                        before == null || now == null ? 0 : Arrays.mismatch(before.toCharArray(), now.toCharArray());
                int from = common < LONGEST_QUOTE ? 0 : common - LONGEST_QUOTE / 2;
                return Optional.of("it differs in " + name + " (stored: " + quote(before, from) + ", now: "
                        + quote(now, from) + ")");
            }
        }
        return Optional.empty();
    }

    private static String quote(@Nullable String value, int from) {
        if (value == null) {
            return "not given";
        }
        int to = Math.min(value.length(), from + LONGEST_QUOTE);
        return (from > 0 ? "'..." : "'") + value.substring(from, to) + (to < value.length() ? "...'" : "'");
    }

    Manifest withLimits(Limits limits) {
        return new Manifest(
                new Settings(settings.variables(), settings.seed(), settings.primeBits(), settings.safe(), limits),
                identity,
                invocation);
    }

    byte[] encode() {
        Encoder out = new Encoder().count(StoreDirectory.FORMAT);
        out.strings(settings.variables())
                .word(settings.seed())
                .count(settings.primeBits())
                .flag(settings.safe());
        Limits limits = settings.limits();
        out.count(limits.maxDegree()).count(limits.maxPrimes()).count(limits.maxFailures());
        return out.map(identity).map(invocation).toBytes();
    }

    static Manifest decode(byte[] bytes) {
        Decoder in = new Decoder(bytes, 0).version();
        Settings settings = new Settings(
                in.strings(), in.word(), in.count(), in.flag(), new Limits(in.count(), in.count(), in.count()));
        return new Manifest(settings, in.map(), in.map());
    }
}
