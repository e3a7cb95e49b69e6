package io.luciola.cli;

import io.luciola.api.InputException;
import io.luciola.job.Choices;
import io.luciola.problem.FileSource;
import io.luciola.problem.Source;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code luciola reconstruct}: the functions of an expression file, a program or a Java class. */
@Command(
        name = "reconstruct",
        sortOptions = false,
        customSynopsis = {
            "luciola reconstruct FILE [OPTIONS]",
            "       luciola reconstruct --exec COMMAND --vars x,y [OPTIONS]",
            "       luciola reconstruct --class NAME --classpath PATH --vars x,y [OPTIONS]",
            ""
        },
        description = {
            "Simplify a file of expressions, or reconstruct a black box.",
            "Writes one exact function in lowest terms per input, in order, each ending in ';'. Names and lists come"
                    + " back as they were. Every function is checked in a prime that took no part in building it.",
            ""
        },
        footer = {
            "",
            "The --exec protocol:",
            "  The command is started once per thread and stays alive. It reads lines",
            "      PRIME v1 ... vn",
            "  with a value per variable, in the order of --vars. It answers each line, in",
            "  order, with one line of all its outputs modulo PRIME, in decimal and",
            "  separated by spaces, or with 'undefined' at a pole. Several lines may be",
            "  waiting; flush after each answer. Its standard error is passed through.",
            "  For x/(x+y) and x*y, the line '101 3 4' is answered by '87 12'.",
            "",
            "A class for --class:",
            "  It is public, has a public constructor without arguments, and implements",
            "  io.luciola.probe.BlackBox: long[] evaluate(PrimeField field, long[] point).",
            "  Several threads call it at once. At a pole it throws io.luciola.field.Pole.",
            "",
            "Resuming:",
            "  The work is saved as it is done. After a kill, a crash or a reboot, the same",
            "  command goes on where it stopped. See also 'luciola resume', 'status',",
            "  'export' and 'clean'.",
            "",
            "Exit status:",
            "  0 for a complete, checked result; 2 for a mistake in the input or the",
            "  options; 1 for any other failure.",
            "",
            "Environment:",
            "  LUCIOLA_OPTS holds options for Java, such as -Xmx16g for more memory."
        })
final class ReconstructCommand implements Runnable {
    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "Expressions of integers, variables, brackets and + - * / ^, each ending in ';', as in"
                    + " 'f = (x^2-1)/(x-1); {1/x, y};'. '-' is standard input.")
    @Nullable
    Path file;

    @Mixin
    BlackBoxOptions blackBox = new BlackBoxOptions();

    @Mixin
    JobOptions options = new JobOptions();

    @Override
    public void run() {
        Path input = file;
        if ((input == null ? 0 : 1) + blackBox.count() != 1) {
            throw new InputException("give exactly one of FILE, --exec and --class; see 'luciola reconstruct --help'");
        }
        Choices choices = options.choices();
        if (input == null) {
            Job.start(blackBox.source(choices.variables()), List.of(), choices, options);
        } else {
            Source source =
                    new FileSource(input, choices.variables(), choices.limits().maxDegree());
            Job.start(source, List.of(input), choices, options);
        }
    }
}
