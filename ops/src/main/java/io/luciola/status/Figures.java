package io.luciola.status;

import java.util.Locale;

/** Numbers as a person reads them. */
public final class Figures {
    private Figures() {}

    public static String rate(double perSecond) {
        if (perSecond >= 1) {
            return format(perSecond < 10 ? "%.1f/s" : "%,.0f/s", perSecond);
        }
        return perSecond * 60 >= 1 ? format("%.1f/min", perSecond * 60) : format("%.2f/h", perSecond * 3600);
    }

    public static String clock(long seconds) {
        return seconds < 3600
                ? format("%d:%02d", seconds / 60, seconds % 60)
                : format("%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }

    public static String count(long number, String noun) {
        return format("%,d %s%s", number, noun, number == 1 ? "" : "s");
    }

    public static String bytes(long bytes) {
        if (bytes < 1_000_000) {
            return format("%d kB", (bytes + 999) / 1000);
        }
        return bytes < 1_000_000_000 ? format("%.1f MB", bytes / 1e6) : format("%,.1f GB", bytes / 1e9);
    }

    public static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
