package io.luciola.linear;

import io.luciola.api.InputException;
import io.luciola.api.PublicApi;
import io.luciola.run.Limits;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Does what {@code luciola solve} and {@code luciola insert} do, on the same files:
 *
 * <pre>{@code
 * Reduction reduction = Solver.ofEquations(Path.of("box.kira")).set("s", "1").solve(Path.of("targets"));
 * Map<String, Map<String, RationalFunction>> table = reduction.run();
 * }</pre>
 *
 * <p>A mistake in a file gets an {@link InputException} that names its place.
 */
@PublicApi
public final class Solver {
    private final List<Path> files;
    private final boolean tables;
    private final Map<String, String> settings = new LinkedHashMap<>();
    private List<String> variables = List.of();
    private @Nullable Path masters;

    private Solver(List<Path> files, boolean tables) {
        if (files.isEmpty()) {
            throw new InputException("no file is named");
        }
        this.files = files;
        this.tables = tables;
    }

    /** Takes files or folders of equations in Kira's format. */
    public static Solver ofEquations(Path... files) {
        return new Solver(List.of(files), false);
    }

    /** Takes reduction tables, which can only be put into amplitudes. */
    public static Solver ofTables(Path... files) {
        return new Solver(List.of(files), true);
    }

    /** Names the variables, in the order in which the functions number them. By default they are those of the files. */
    public Solver variables(String... names) {
        variables = List.of(names);
        return this;
    }

    /** Fixes a variable, as in {@code set("m2", "3/7")}. */
    public Solver set(String variable, String value) {
        settings.put(variable, value);
        return this;
    }

    /** Names a file of preferred masters. */
    public Solver masters(Path file) {
        requireEquations();
        masters = Objects.requireNonNull(file, "file");
        return this;
    }

    /** Reduces all integrals of the equations. */
    public Reduction solve() {
        requireEquations();
        return perform(Task.solving(inputs(), files, null, masters));
    }

    /** Reduces the integrals that a file lists. */
    public Reduction solve(Path targets) {
        requireEquations();
        return perform(Task.solving(inputs(), files, Objects.requireNonNull(targets, "targets"), masters));
    }

    /** Reduces the sums of integrals in a file. They go by their names, or else by their positions from 1. */
    public Reduction insertInto(Path amplitudes) {
        Amplitudes sums = Amplitudes.of(inputs(), amplitudes, statements -> {});
        return perform(tables ? sums.withTables(files) : sums.withEquations(files, masters));
    }

    private Inputs inputs() {
        return new Inputs(new Inputs.Options(variables, settings, Limits.DEFAULT.maxDegree()));
    }

    private static Reduction perform(Task task) {
        return task.work().apply(activity -> {});
    }

    private void requireEquations() {
        if (tables) {
            throw new InputException("tables have their targets and masters already; this needs equations");
        }
    }
}
