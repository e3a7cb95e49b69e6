package io.luciola.cli;

import io.luciola.api.InputException;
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
        subcommands = ReconstructCommand.class,
        synopsisSubcommandLabel = "COMMAND",
        versionProvider = Main.Version.class,
        commandListHeading = "%nCommands:%n",
        footer = {
            "",
            "Examples:",
            "  luciola reconstruct expressions.txt --output simplified.txt",
            "  luciola reconstruct --exec 'python3 box.py' --vars x,y",
            "  luciola reconstruct --class my.Box --classpath box.jar --vars x,y",
            "",
            "'luciola COMMAND --help' explains a command, its options and its formats."
        })
public final class Main {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            order = Integer.MAX_VALUE,
            description = "Show this help.")
    boolean help;

    @Option(names = "--version", versionHelp = true, description = "Show the version.")
    boolean version;

    private Main() {}

    public static void main(String[] args) {
        // Picocli would load these types only to offer converters for them, which slows every start.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        System.setProperty("picocli.disable.closures", "true");
        int status = 0;
        try {
            execute(args);
        } catch (RuntimeException | Error e) {
            Failure failure = Failure.of(e);
            System.err.println("luciola: " + failure.message());
            status = failure.status();
        }
        System.exit(status); // also ends any thread that a Java black box has left running
    }

    private static void execute(String[] args) {
        ParseResult parsed = new CommandLine(new Main())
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

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"luciola " + Objects.requireNonNullElse(version, "(unpackaged build)")};
        }
    }
}
