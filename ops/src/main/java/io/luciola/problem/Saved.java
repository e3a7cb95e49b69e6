package io.luciola.problem;

import io.luciola.api.InputException;
import io.luciola.api.LuciolaException;
import io.luciola.export.AmplitudeList;
import io.luciola.export.KiraResults;
import io.luciola.export.Layout;
import io.luciola.export.RuleTable;
import io.luciola.export.Statements;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * A problem as a store holds it. Every kind of problem and of layout has a line here. An encoding never changes: a new
 * one gets a new name.
 */
public record Saved(
        List<String> variables, Map<String, String> description, Function<String, Optional<byte[]>> attachments) {
    static final String KIND = "kind";
    static final String LAYOUT = "layout";

    public Problem problem() {
        return switch (text(KIND)) {
            case CircuitProblem.KIND -> CircuitProblem.restore(this);
            case ExecProblem.KIND -> ExecProblem.restore(this);
            case ClassProblem.KIND -> ClassProblem.restore(this);
            default -> throw unknown(KIND);
        };
    }

    /** Prepares the problem again only if the store has lost a part of it. */
    Problem problemOr(Source source) {
        try {
            return problem();
        } catch (LuciolaException lost) {
            return source.problem();
        }
    }

    /** Returns the layout alone, which needs neither the circuit nor the black box. */
    public Layout layout() {
        if (!description.containsKey(LAYOUT)) {
            return Statements.plain();
        }
        return switch (text(LAYOUT)) {
            case Statements.KIND -> Statements.decode(lines(LAYOUT));
            case RuleTable.KIND -> RuleTable.decode(lines(LAYOUT));
            case AmplitudeList.KIND -> AmplitudeList.decode(lines(LAYOUT));
            case KiraResults.KIND -> KiraResults.decode(lines(LAYOUT));
            default -> throw unknown(LAYOUT);
        };
    }

    String text(String key) {
        String text = description.get(key);
        if (text == null) {
            throw new InputException(
                    "the store does not say how to evaluate its black box; run the program that made it again");
        }
        return text;
    }

    byte[] bytes(String name) {
        return attachments
                .apply(name)
                .orElseThrow(() -> new LuciolaException("the store has lost the " + name
                        + " of its problem; the command that started the job puts that back, and goes on"));
    }

    List<String> lines(String name) {
        return new String(bytes(name), StandardCharsets.UTF_8).lines().toList();
    }

    static byte[] bytesOf(List<String> lines) {
        return String.join("\n", lines).getBytes(StandardCharsets.UTF_8);
    }

    private InputException unknown(String key) {
        return new InputException(
                "the job's " + key + " is '" + text(key) + "', which needs a newer release of Luciola");
    }
}
