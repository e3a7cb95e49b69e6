package io.luciola.cli;

import io.luciola.api.InputException;
import io.luciola.circuit.CircuitBuilder;
import io.luciola.export.AmplitudeList;
import io.luciola.export.Answer;
import io.luciola.export.Destination;
import io.luciola.export.Layout;
import io.luciola.export.RuleTable;
import io.luciola.export.Statements;
import io.luciola.export.Style;
import io.luciola.export.Sums;
import io.luciola.field.Rational;
import io.luciola.linear.Amplitudes;
import io.luciola.linear.Inputs;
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
import java.util.Map;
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
    private static final String NO_VALUE = "has no value; give one with --at, as in --at x=1/2,y=-3";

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

    @Option(names = "--table", description = "FILE is a table, such as the result of solve or reduce.")
    boolean table;

    @Option(names = "--amplitudes", description = "FILE has sums of integrals, such as the result of insert.")
    boolean amplitudes;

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
        if (table && amplitudes) {
            throw new InputException("give either --table or --amplitudes");
        }
        try (Destination destination = Destination.open(output)) {
            Evaluated evaluated = table || amplitudes ? sums() : functions();
            List<RationalFunction> values = evaluated
                    .numbers()
                    .map(number -> RationalFunction.of(0, number, List.of()))
                    .toList();
            Answer answer = new Answer(values, List.of(), Style.DEFAULT.with(null, format), Main::warn);
            destination.write(out -> evaluated.layout().write(answer, out));
        }
    }

    private Evaluated functions() {
        CircuitBuilder builder = new CircuitBuilder();
        Scope scope = new Scope(builder, List.of());
        fixAll(scope, NO_VALUE + ". A file with integrals needs --table or --amplitudes");
        Path input = TextFiles.orStandardInput(file);
        StatementList statements = new HashedFile<>(
                        input, reader -> StatementList.read(new Lexer(input.toString(), reader), scope, maxDegree))
                .content();
        return new Evaluated(
                Statements.of(statements.entries(), statements.dialect()),
                statements.values().stream()
                        .map(value -> Objects.requireNonNull(builder.constantValue(value.handle()))));
    }

    private Evaluated sums() {
        Inputs inputs = new Inputs(new Inputs.Options(List.of(), Map.of(), maxDegree));
        fixAll(inputs.scope(), NO_VALUE);
        List<Statements> shape = new ArrayList<>(); // known once the file is read
        Amplitudes read = table
                ? Amplitudes.ofRightSides(inputs, file)
                : Amplitudes.of(inputs, file, list -> shape.add(Statements.of(list.entries(), list.dialect())));
        Map<String, Map<String, Rational>> numbers = read.numbers();
        Sums sums = Sums.of(numbers);
        return new Evaluated(
                table ? new RuleTable(sums) : new AmplitudeList(shape.get(0), sums),
                numbers.values().stream().flatMap(terms -> terms.values().stream()));
    }

    /** Without variables, the reader folds every expression into a number. */
    private void fixAll(Scope scope, String complaint) {
        scope.closed(complaint);
        SettingOptions.parse(Stream.concat(point.stream(), words.stream()).toList())
                .forEach((name, value) -> scope.fix(name, value, maxDegree));
    }

    private record Evaluated(Layout layout, Stream<Rational> numbers) {}
}
