package io.luciola.cli;

import io.luciola.circuit.CircuitBuilder;
import io.luciola.export.Answer;
import io.luciola.export.Destination;
import io.luciola.export.Statements;
import io.luciola.export.Style;
import io.luciola.poly.RationalFunction;
import io.luciola.run.Limits;
import io.luciola.text.Dialect;
import io.luciola.text.HashedFile;
import io.luciola.text.Lexer;
import io.luciola.text.Scope;
import io.luciola.text.StatementList;
import io.luciola.text.TextFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code luciola eval}: exact values at a rational point. */
@Command(
        name = "eval",
        sortOptions = false,
        customSynopsis = {"luciola eval FILE --at x=1/2,y=-3 [OPTIONS]", ""},
        description = {
            "Give the exact values of expressions at a rational point.",
            "They come with the names and in the shapes of the file.",
            ""
        })
final class EvalCommand implements Runnable {
    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description = "Expressions, such as the result of reconstruct.  '-' is standard input.")
    Path file = Path.of("");

    @Parameters(index = "1..*", paramLabel = "x=VALUE", description = "The same as --at.")
    List<String> words = new ArrayList<>();

    @Option(
            names = {"--at", "--set"},
            paramLabel = "x=1/2,y=-3",
            description = "A value for each variable.")
    List<String> point = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Written atomically. Default: standard output.")
    Path output = Path.of("-");

    @Option(names = "--format", paramLabel = "LANGUAGE", description = StyleOptions.FORMATS)
    @Nullable
    Dialect format;

    @Option(
            names = "--max-degree",
            paramLabel = "N",
            description = "Raises the limits on powers and numbers. Default: 5000.")
    int maxDegree = Limits.DEFAULT.maxDegree();

    @Override
    public void run() {
        RunOptions.requirePositive("--max-degree", maxDegree);
        CircuitBuilder builder = new CircuitBuilder();
        Scope scope = new Scope(builder, List.of()).closed("has no value; give one with --at, as in --at x=1/2,y=-3");
        SettingOptions.parse(Stream.concat(point.stream(), words.stream()).toList())
                .forEach((name, value) -> scope.fix(name, value, maxDegree));
        try (Destination destination = Destination.open(output)) {
            Path input = TextFiles.orStandardInput(file);
            StatementList statements = new HashedFile<>(
                            input, reader -> StatementList.read(new Lexer(input.toString(), reader), scope, maxDegree))
                    .content();
            // Without variables, the builder has folded every expression into a number.
            List<RationalFunction> values = statements.values().stream()
                    .map(value -> RationalFunction.of(
                            0, Objects.requireNonNull(builder.constantValue(value.handle())), List.of()))
                    .toList();
            Answer answer = new Answer(values, List.of(), Style.DEFAULT.with(null, format), Main::warn);
            destination.write(out ->
                    Statements.of(statements.entries(), statements.dialect()).write(answer, out));
        }
    }
}
