package io.luciola.cli;

import io.luciola.api.InputException;
import io.luciola.storage.RocksLibrary;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;

/** The {@code luciola} command. */
@Command(
        name = "luciola",
        description = "Recovers exact multivariate rational functions from their values modulo primes.%n",
        synopsisSubcommandLabel = "COMMAND",
        versionProvider = Main.Version.class,
        commandListHeading = "%nCommands:%n",
        footer = {
            "",
            "Examples:",
            "  luciola reconstruct expressions.txt --output simplified.txt",
            "  luciola reconstruct --exec 'python3 box.py' --vars x,y",
            "  luciola reconstruct --class my.Box --classpath box.jar --vars x,y",
            "  luciola solve system.kira --targets targets.txt --output table.m",
            "  luciola reduce jobs.yaml",
            "  luciola insert amplitude.m --table table.m",
            "  luciola status",
            "",
            "'luciola COMMAND --help' explains a command, its options and its formats."
        })
public final class Main {
    private static final List<Class<? extends Runnable>> COMMANDS = List.of(
            ReconstructCommand.class,
            SolveCommand.class,
            ReduceCommand.class,
            InsertCommand.class,
            CheckCommand.class,
            EvalCommand.class,
            ResumeCommand.class,
            StatusCommand.class,
            ExportCommand.class,
            CleanCommand.class,
            WorkerCommand.class,
            BrokerCommand.class,
            CompletionCommand.class);

    /** The commands that open a store at once, unless one of the options below is given. */
    private static final List<String> STORE_COMMANDS =
            List.of("reconstruct", "solve", "reduce", "insert", "resume", "export");

    private static final List<String> WITHOUT_STORE = List.of("--no-store", "--help", "-h");

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            order = Integer.MAX_VALUE,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    private Main() {}

    public static void main(String[] args) {
        System.exit(run(args)); // also ends any thread that a Java black box has left running
    }

    /** Returns the exit status. */
    static int run(String[] args) {
        if (args.length > 1 && STORE_COMMANDS.contains(args[0]) && Collections.disjoint(List.of(args), WITHOUT_STORE)) {
            RocksLibrary.preload();
        }
        // Picocli would load these types only to offer converters for them, which slows every start.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        System.setProperty("picocli.disable.closures", "true");
        // Kafka's clients log to nowhere, and SLF4J is not to remark on that.
        System.setProperty("slf4j.internal.verbosity", "ERROR");
        try {
            execute(args);
            return 0;
        } catch (RuntimeException | Error e) {
            Failure failure = Failure.of(e);
            System.err.println("luciola: " + failure.message());
            return failure.status();
        }
    }

    static void warn(String message) {
        System.err.println("luciola: warning: " + message);
    }

    static void execute(String[] args) {
        ParseResult parsed = commandLine(args)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .parseArgs(args);
        if (CommandLine.printHelpIfRequested(parsed)) {
            return;
        }
        if (!parsed.hasSubcommand()) {
            throw new InputException("a command is missing, as in 'luciola reconstruct FILE'; see 'luciola --help'");
        }
        ((Runnable) parsed.subcommand().commandSpec().userObject()).run();
    }

    /** Picocli takes its time over each command, so it is told only of the one that is named, if one is. */
    static CommandLine commandLine(String... args) {
        CommandLine line = new CommandLine(new Main());
        for (Class<? extends Runnable> command : COMMANDS) {
            if (args.length > 0 && command.getAnnotation(Command.class).name().equals(args[0])) {
                return line.addSubcommand(command);
            }
        }
        COMMANDS.forEach(line::addSubcommand);
        return line;
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"luciola " + Objects.requireNonNullElse(version, "(unpackaged build)")};
        }
    }
}
