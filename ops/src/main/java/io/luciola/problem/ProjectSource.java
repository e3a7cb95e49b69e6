package io.luciola.problem;

import io.luciola.export.Destination;
import io.luciola.export.EquationList;
import io.luciola.export.KiraResults;
import io.luciola.export.Layout;
import io.luciola.export.Sums;
import io.luciola.kira.Project;
import io.luciola.kira.Results;
import io.luciola.linear.Reduction;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A Kira project. It is known by what it reduces, so a stored job also serves a job file that wants other exports.
 *
 * @param rules whether the coefficients are reconstructed
 * @param equationsOut gets the generated system
 */
public record ProjectSource(
        String label,
        Project project,
        boolean rules,
        @Nullable Destination equationsOut,
        Consumer<String> activity) implements Source {
    @Override
    public Source reportingTo(Consumer<String> listener) {
        return new ProjectSource(label, project, rules, equationsOut, listener);
    }

    @Override
    public Map<String, String> identity() {
        Map<String, String> identity = new TreeMap<>(project.identity());
        identity.put("wanted", rules ? "rules" : "masters");
        return identity;
    }

    @Override
    public Problem problem() {
        Reduction whole = project.reduce(activity);
        if (equationsOut != null) {
            activity.accept("writing the equations");
            equationsOut.write(new EquationList(project.system(), whole.variables()));
        }
        project.withPoints(whole, (file, points) -> Destination.create(file, out -> points.write(whole, out)));
        Reduction reduction = rules ? whole : whole.withoutRules();
        KiraResults layout = new KiraResults(Sums.of(reduction), results(Sums.of(whole)));
        layout.writeMasters("masters"); // as in Kira, users can look at them while the run goes on
        return CircuitProblem.of(reduction, layout);
    }

    @Override
    public Problem problem(Saved saved) {
        Problem stored = saved.problemOr(this);
        if (!(stored instanceof CircuitProblem circuit
                && circuit.restored()
                && circuit.layout() instanceof KiraResults old)) {
            return stored;
        }
        // The store has neither the equations nor the values at the points.
        Layout fresh = equationsOut != null || project.hasPoints() || !rules
                ? problem().layout()
                : old;
        return circuit.withLayout(rules ? new KiraResults(old.sums(), results(old.sums())) : fresh);
    }

    private Results results(Sums sums) {
        return project.results(Stream.concat(sums.terms().keySet().stream(), sums.masters().stream()));
    }
}
