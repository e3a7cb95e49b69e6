package io.luciola.problem;

import io.luciola.export.Layout;
import io.luciola.linear.Reduction;
import io.luciola.linear.Task;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** Equations, tables or amplitudes. They are known by the bytes of their files. */
public record TaskSource(String label, Task task, Function<Reduction, Layout> layout, Consumer<String> activity)
        implements Source {
    public TaskSource(Path input, Task task, Function<Reduction, Layout> layout) {
        this(String.valueOf(input.toAbsolutePath().normalize().getFileName()), task, layout, ignored -> {});
    }

    @Override
    public Source reportingTo(Consumer<String> listener) {
        return new TaskSource(label, task, layout, listener);
    }

    @Override
    public Map<String, String> identity() {
        return task.inputs().identity();
    }

    @Override
    public Problem problem() {
        Reduction reduction = task.work().apply(activity);
        return CircuitProblem.of(reduction, layout.apply(reduction));
    }

    @Override
    public Problem problem(Saved saved) {
        return saved.problemOr(this);
    }
}
