package io.luciola.linear;

import io.luciola.api.InputException;
import io.luciola.circuit.CircuitBuilder;
import io.luciola.run.Limits;
import io.luciola.text.HashedFile;
import io.luciola.text.Lexer;
import io.luciola.text.Scope;
import io.luciola.text.TextFiles;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** The files of one problem, and the variables and the circuit that they share. For one thread and one use. */
public final class Inputs {
    private final CircuitBuilder builder;
    private final Scope scope;
    private final int maxDegree;
    private final Map<String, String> settings;
    private final List<Path> paths = new ArrayList<>();
    private final Map<String, List<HashedFile<?>>> files = new LinkedHashMap<>();

    /**
     * What the user says about the variables.
     *
     * @param variables the only ones allowed, unless there are none
     * @param settings for some names, the expressions that they stand for
     */
    public record Options(List<String> variables, Map<String, String> settings, int maxDegree) {
        public static final Options DEFAULT = new Options(List.of(), Map.of(), Limits.DEFAULT.maxDegree());
    }

    public Inputs(Options options) {
        this.builder = new CircuitBuilder();
        this.scope = new Scope(builder, options.variables()).withIntegrals();
        this.maxDegree = options.maxDegree();
        this.settings = options.settings();
        settings.forEach((name, text) -> scope.fix(name, text, maxDegree));
    }

    public CircuitBuilder builder() {
        return builder;
    }

    public Scope scope() {
        return scope;
    }

    public int maxDegree() {
        return maxDegree;
    }

    /** Returns what tells this problem from others: the hashes of its files by their roles, and its settings. */
    public Map<String, String> identity() {
        Map<String, String> identity = new TreeMap<>();
        files.forEach((role, list) -> {
            String hashes = list.stream().map(HashedFile::hash).collect(Collectors.joining(" "));
            String hash = list.size() == 1 ? hashes : HashedFile.hashOf(hashes.getBytes(StandardCharsets.UTF_8));
            identity.put(role, "sha256:" + hash);
        });
        settings.forEach((name, text) -> identity.put("--set " + name, text.replace(" ", "")));
        return identity;
    }

    /** Notes a file, which is read when its content is first asked for. */
    public <T> Supplier<T> open(String role, Path file, Function<Lexer, T> reader) {
        Path path = TextFiles.orStandardInput(file);
        HashedFile<T> hashed = new HashedFile<>(path, text -> reader.apply(new Lexer(path.toString(), text)));
        files.computeIfAbsent(role, key -> new ArrayList<>()).add(hashed);
        paths.add(file);
        return hashed::content;
    }

    public List<Path> paths() {
        return List.copyOf(paths);
    }

    /** Returns the variables, once all is read. A setting that nothing has used is most likely mistyped. */
    public List<String> variables() {
        for (String name : settings.keySet()) {
            if (!scope.isUsed(name)) {
                throw new InputException("--set " + name + ": the input has no such variable; it has "
                        + (scope.variables().isEmpty() ? "no others" : String.join(", ", scope.variables())));
            }
        }
        return scope.variables();
    }
}
