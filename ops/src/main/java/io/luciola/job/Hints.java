package io.luciola.job;

import io.luciola.api.BlackBoxException;
import io.luciola.api.InputException;
import io.luciola.circuit.CircuitBuilder;
import io.luciola.circuit.CircuitEvaluator;
import io.luciola.poly.Factoring;
import io.luciola.poly.Polynomial;
import io.luciola.probe.Prober;
import io.luciola.probe.ThreadProber;
import io.luciola.run.Limits;
import io.luciola.run.ProgressListener;
import io.luciola.run.Run;
import io.luciola.run.Settings;
import io.luciola.storage.RocksJobStore;
import io.luciola.text.FunctionFile;
import io.luciola.text.Lexer;
import io.luciola.text.Scope;
import io.luciola.text.StatementList;
import io.luciola.text.TextFiles;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The expressions of {@code --factors}. They steer a job's probes, so its store keeps their text. */
public final class Hints {
    private static final String ATTACHMENT = "factors";
    private static final int MOST_CHARACTERS = 1 << 25;
    // Fixed, since the same text must give the same factors in the same order in every invocation.
    private static final long SEED = 1;
    private static final int PRIME_BITS = 63;
    // Factoring more could take longer than the job.
    private static final int MOST_TERMS_TO_FACTOR = 5_000;

    private final String name;
    private final @Nullable String text;
    private final int maxDegree;
    private final Map<List<String>, List<Polynomial>> factorsByVariables = new HashMap<>();

    private Consumer<String> activity = words -> {};

    private Hints(String name, @Nullable String text, Limits limits) {
        this.name = name;
        this.text = text;
        this.maxDegree = Math.max(limits.maxDegree(), Limits.DEFAULT.maxDegree());
    }

    /** Reads the user's file, if there is one. */
    public static Hints read(@Nullable Path file, Limits limits) {
        if (file == null) {
            return new Hints("", null, limits);
        }
        try (Reader reader = TextFiles.open(file)) {
            return new Hints(file.toString(), TextFiles.readAll(file.toString(), reader, MOST_CHARACTERS), limits);
        } catch (IOException failure) {
            throw TextFiles.unreadable(file, failure);
        }
    }

    /** Names who is told when the expressions are worked out, which takes a while if they are large. */
    public void reportTo(Consumer<String> listener) {
        activity = listener;
    }

    /** Returns the factors that a job was last given. */
    public static List<Polynomial> storedIn(Plan plan) {
        String origin = "the factors in " + plan.store().directory();
        return new Hints(
                        origin,
                        storedText(plan.store()),
                        plan.manifest().settings().limits())
                .factors(plan.problem().variables());
    }

    /** Returns the factors of a stored job: these, which replace those in the store, or without a file the old ones. */
    public List<Polynomial> applyTo(Plan plan) {
        if (text == null && !plan.created()) {
            return storedIn(plan);
        }
        List<Polynomial> factors = factors(plan.problem().variables());
        String wanted = text == null ? "" : text;
        if (!wanted.equals(storedText(plan.store()))) {
            plan.store().attach(ATTACHMENT, wanted.getBytes(StandardCharsets.UTF_8));
        }
        return factors;
    }

    /** Returns the factors of all numerators and denominators, and throws {@link InputException} for a mistake. */
    public List<Polynomial> factors(List<String> variables) {
        if (text == null || text.isBlank()) {
            return List.of();
        }
        Reader reader = new StringReader(text);
        return factorsByVariables.computeIfAbsent(variables, names -> reconstruct(reader, names));
    }

    private List<Polynomial> reconstruct(Reader reader, List<String> variables) {
        Scope scope = new Scope(new CircuitBuilder(), variables)
                .closed("is none of the job's: "
                        + (variables.isEmpty() ? "it has none" : String.join(", ", variables)));
        FunctionFile file =
                StatementList.readAny(new Lexer(name, reader), scope, maxDegree).compile(scope);
        if (file.tags().isEmpty()) {
            return List.of();
        }
        activity.accept("working out the factors in " + name);
        Limits limits = new Limits(maxDegree, Limits.DEFAULT.maxPrimes(), Limits.DEFAULT.maxFailures());
        Settings settings = new Settings(variables, SEED, PRIME_BITS, false, limits);
        try (Prober prober = new ThreadProber(() -> new CircuitEvaluator(file.circuit()), 1)) {
            Run run = new Run(settings, 1, prober, ProgressListener.NONE).tags(file.tags());
            return run.call().functions().stream()
                    .flatMap(function -> function.factors().stream())
                    .flatMap(factor -> irreducibles(factor.base()).stream())
                    .distinct()
                    .toList();
        } catch (BlackBoxException failure) {
            throw new InputException(name + ": an expression divides by zero, or is too large for a factor", failure);
        }
    }

    private static List<Polynomial> irreducibles(Polynomial hint) {
        return hint.totalDegree() == 1 || hint.terms() > MOST_TERMS_TO_FACTOR
                ? List.of(hint)
                : Factoring.irreducibles(hint);
    }

    private static String storedText(RocksJobStore store) {
        return store.attachment(ATTACHMENT)
                .map(bytes -> new String(bytes, StandardCharsets.UTF_8))
                .orElse("");
    }
}
