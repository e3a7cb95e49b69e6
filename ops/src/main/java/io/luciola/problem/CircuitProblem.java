package io.luciola.problem;

import io.luciola.export.KiraResults;
import io.luciola.export.Layout;
import io.luciola.linear.EliminationCodec;
import io.luciola.linear.Reduction;
import io.luciola.probe.Portable;
import io.luciola.run.ProgressListener;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Any input that compiles to a circuit or an elimination. The store keeps that, and needs the input no more. */
record CircuitProblem(Portable circuit, List<String> variables, List<String> tags, Layout layout, boolean restored)
        implements Problem {
    static final String KIND = "circuit";
    private static final String CIRCUIT = "circuit";
    private static final String TAGS = "tags";

    static CircuitProblem restore(Saved saved) {
        Portable circuit = EliminationCodec.decode(saved.bytes(CIRCUIT));
        return new CircuitProblem(circuit, saved.variables(), saved.lines(TAGS), saved.layout(), true);
    }

    static CircuitProblem of(Reduction reduction, Layout layout) {
        return new CircuitProblem(
                (Portable) reduction.blackBox(), reduction.variables(), reduction.tags(), layout, false);
    }

    CircuitProblem withLayout(Layout other) {
        return new CircuitProblem(circuit, variables, tags, other, restored);
    }

    @Override
    public Map<String, String> description() {
        return Map.of(Saved.KIND, KIND, Saved.LAYOUT, layout.kind());
    }

    @Override
    public Map<String, byte[]> attachments() {
        if (restored) {
            // The files of a project may change from one start to the next.
            return layout instanceof KiraResults ? Map.of(Saved.LAYOUT, Saved.bytesOf(layout.encode())) : Map.of();
        }
        return Map.ofEntries(
                Map.entry(CIRCUIT, circuit.encode()),
                Map.entry(TAGS, Saved.bytesOf(tags)),
                Map.entry(Saved.LAYOUT, Saved.bytesOf(layout.encode())));
    }

    @Override
    public int primeBits() {
        return circuit.primeBits();
    }

    @Override
    public boolean isKnown() {
        return true;
    }

    @Override
    public Optional<Portable> portable() {
        return Optional.of(circuit);
    }

    @Override
    public Evaluators open(ProgressListener listener) {
        return new Evaluators(circuit::evaluator, () -> {});
    }
}
