package io.luciola.problem;

import io.luciola.export.Statements;
import io.luciola.text.FunctionFile;
import io.luciola.text.HashedFile;
import io.luciola.text.TextFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A file of expressions, where {@code -} is standard input. It is known by its bytes, whatever its name. */
public final class FileSource implements Source {
    private final String label;
    private final HashedFile<FunctionFile> input;

    public FileSource(Path file, List<String> variables, int maxDegree) {
        Path path = TextFiles.orStandardInput(file);
        this.label = String.valueOf(path.getFileName());
        this.input = new HashedFile<>(path, reader -> FunctionFile.read(path.toString(), reader, variables, maxDegree));
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public Map<String, String> identity() {
        return Map.of("input", "sha256:" + input.hash());
    }

    @Override
    public Problem problem() {
        FunctionFile file = input.content();
        return new CircuitProblem(
                file.circuit(), file.variables(), file.tags(), Statements.of(file.entries(), file.dialect()), false);
    }

    @Override
    public Problem problem(Saved saved) {
        return saved.problemOr(this);
    }
}
