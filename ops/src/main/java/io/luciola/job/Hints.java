package io.luciola.job;

import io.luciola.api.BlackBoxException;
import io.luciola.api.InputException;
import io.luciola.circuit.CircuitEvaluator;
import io.luciola.poly.Factor;
import io.luciola.poly.Polynomial;
import io.luciola.probe.Prober;
import io.luciola.probe.ThreadProber;
import io.luciola.run.Limits;
import io.luciola.run.ProgressListener;
import io.luciola.run.Run;
import io.luciola.run.Settings;
import io.luciola.storage.RocksJobStore;
import io.luciola.text.FunctionFile;
import io.luciola.text.TextFiles;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The expressions of {@code --factors}. They steer a job's probes, so its store keeps their text. */
public final class Hints {
    private static final String ATTACHMENT = "factors";
    // Fixed, since the same text must give the same factors in the same order in every invocation.
    private static final long SEED = 1;
    private static final int PRIME_BITS = 63;

    private final String name;
    private final @Nullable String text;
    private final Map<List<String>, List<Polynomial>> factorsByVariables = new HashMap<>();

    private Hints(String name, @Nullable String text) {
        this.name = name;
        this.text = text;
    }

    /** Reads the user's file, if there is one. */
    public static Hints read(@Nullable Path file) {
        if (file == null) {
            return new Hints("", null);
        }
        try (Reader reader = TextFiles.open(file)) {
            StringWriter text = new StringWriter();
            reader.transferTo(text);
            return new Hints(file.toString(), text.toString());
        } catch (IOException failure) {
            throw TextFiles.unreadable(file, failure);
        }
    }

    /** Returns the factors that a job was last given. */
    public static List<Polynomial> storedIn(Plan plan) {
        String origin = "the factors in " + plan.store().directory();
        return new Hints(origin, storedText(plan.store()))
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
        FunctionFile file = FunctionFile.read(name, reader, variables, Limits.DEFAULT.maxDegree());
        if (!file.variables().equals(variables)) {
            throw new InputException(
                    name + ": the job has no variable '" + file.variables().get(0) + "'");
        }
        if (file.tags().isEmpty()) {
            return List.of();
        }
        Settings settings = new Settings(variables, SEED, PRIME_BITS, false, Limits.DEFAULT);
        try (Prober prober = new ThreadProber(() -> new CircuitEvaluator(file.circuit()), 1)) {
            Run run = new Run(settings, 1, prober, ProgressListener.NONE).tags(file.tags());
            return run.call().functions().stream()
                    .flatMap(function -> function.factors().stream())
                    .map(Factor::base)
                    .distinct()
                    .toList();
        } catch (BlackBoxException failure) {
            throw new InputException(name + ": an expression divides by zero, or is too large for a factor", failure);
        }
    }

    private static String storedText(RocksJobStore store) {
        return store.attachment(ATTACHMENT)
                .map(bytes -> new String(bytes, StandardCharsets.UTF_8))
                .orElse("");
    }
}
