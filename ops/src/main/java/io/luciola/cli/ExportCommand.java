package io.luciola.cli;

import io.luciola.api.InputException;
import io.luciola.api.LuciolaException;
import io.luciola.export.Answer;
import io.luciola.export.Destination;
import io.luciola.export.Layout;
import io.luciola.export.Selection;
import io.luciola.export.Statements;
import io.luciola.export.Style;
import io.luciola.job.Delivery;
import io.luciola.job.Plan;
import io.luciola.poly.RationalFunction;
import io.luciola.problem.Saved;
import io.luciola.run.Checkpoint;
import io.luciola.storage.Manifest;
import io.luciola.storage.StoreReader;
import io.luciola.text.Dialect;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code luciola export}: the functions that a job has finished so far. */
@Command(
        name = "export",
        sortOptions = false,
        customSynopsis = {"luciola export STORE [--tag TAG...] [--output FILE] [OPTIONS]", ""},
        description = {
            "Write the functions that a job has finished so far.",
            "It works beside a running job. All of a finished job comes as its result. Otherwise each function comes as"
                    + " 'NAME = ...;' or below a comment with its tag, and"
                    + " the missing ones are named on standard error.",
            ""
        },
        footer = {"", "The exit status is 0 only if every function that was asked for is written."})
final class ExportCommand implements Runnable {
    @Parameters(arity = "0..1", paramLabel = "STORE", description = "The job's directory.")
    @Nullable
    Path store;

    @Option(
            names = "--tag",
            arity = "1..*",
            paramLabel = "TAG",
            description = "A function's name, its position from 1, or the name of a list. Default: all.")
    List<String> tags = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Written atomically, unless no function is finished. Default: standard output.")
    Path output = Path.of("-");

    @Mixin
    StyleOptions style = new StyleOptions();

    @Override
    public void run() {
        if (store == null && tags.size() < 2) {
            throw new InputException("STORE is missing; see 'luciola export --help'");
        }
        Path directory = store == null ? Path.of(tags.remove(tags.size() - 1)) : store; // --tag took the last word
        Plan.requireStore(directory);
        try (Destination destination = Destination.open(output);
                StoreReader reader = StoreReader.open(directory, Main::warn)) {
            Optional<Manifest> manifest = reader.manifest();
            Optional<Checkpoint> checkpoint = reader.checkpoint();
            if (manifest.isEmpty() || checkpoint.isEmpty()) {
                throw new LuciolaException("no function is finished: the job in " + directory + " has no values yet");
            }
            Manifest job = manifest.get();
            export(
                    new Saved(job.settings().variables(), job.invocation(), reader::attachment),
                    checkpoint.get(),
                    destination);
        }
    }

    private void export(Saved problem, Checkpoint checkpoint, Destination destination) {
        List<String> found = new ArrayList<>();
        List<String> missing = new ArrayList<>();
        List<RationalFunction> functions = new ArrayList<>();
        for (int position : Selection.of(checkpoint.tags(), tags)) {
            Optional<RationalFunction> function =
                    checkpoint.states().get(position).function();
            function.ifPresent(functions::add);
            (function.isPresent() ? found : missing).add(checkpoint.tags().get(position));
        }
        Style chosen = Delivery.of(problem.description()).style().with(style.form, style.format);
        Optional<Layout> layout = layout(problem);
        Answer answer = new Answer(functions, problem.variables(), chosen, Main::warn);
        if (tags.isEmpty() && missing.isEmpty() && layout.isPresent()) {
            destination.write(out -> layout.get().write(answer, out));
        } else if (!found.isEmpty()) {
            Dialect input = layout.map(Layout::dialect).orElse(Dialect.PLAIN);
            destination.write(out -> Statements.writeAlone(found, answer, input, out));
        }
        if (!missing.isEmpty()) {
            throw new LuciolaException("wrote " + found.size() + " of " + (found.size() + missing.size())
                    + " functions; missing, as they are not finished: " + Selection.brief(missing));
        }
    }

    /** The functions are worth having even where their arrangement is lost. */
    private static Optional<Layout> layout(Saved problem) {
        try {
            return Optional.of(problem.layout());
        } catch (LuciolaException lost) {
            Main.warn(String.valueOf(lost.getMessage()));
            return Optional.empty();
        }
    }
}
