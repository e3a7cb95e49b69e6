package io.luciola.job;

import io.luciola.export.Style;
import io.luciola.poly.Form;
import io.luciola.text.Dialect;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where a job's result and report go, and in which form. The output {@code -} is standard output. */
public record Delivery(Path output, Style style, @Nullable Path report) {
    public static final Delivery DEFAULT = new Delivery(Path.of("-"), Style.DEFAULT, null);

    private static final String OUTPUT = "output";
    private static final String FORM = "form";
    private static final String FORMAT = "format";
    private static final String REPORT = "report";

    public static Delivery of(Map<String, String> invocation) {
        String report = invocation.get(REPORT);
        String format = invocation.get(FORMAT);
        Form form =
                Form.valueOf(invocation.getOrDefault(FORM, Style.DEFAULT.form().name()));
        return new Delivery(
                Path.of(invocation.getOrDefault(OUTPUT, "-")),
                new Style(form, format == null ? null : Dialect.valueOf(format)),
                report == null ? null : Path.of(report));
    }

    /** Returns what still holds for another process, in another directory. */
    Map<String, String> description() {
        Map<String, String> description = new HashMap<>();
        description.put(FORM, style.form().name());
        Optional.ofNullable(style.format()).ifPresent(format -> description.put(FORMAT, format.name()));
        remember(OUTPUT, output, description);
        remember(REPORT, report, description);
        return description;
    }

    private static void remember(String key, @Nullable Path path, Map<String, String> description) {
        if (path != null && !path.toString().equals("-") && !isDescriptor(path)) {
            description.put(key, path.toAbsolutePath().toString());
        }
    }

    private static boolean isDescriptor(Path path) {
        return path.startsWith("/dev/fd")
                || path.startsWith("/proc")
                || path.toString().startsWith("/dev/std");
    }
}
