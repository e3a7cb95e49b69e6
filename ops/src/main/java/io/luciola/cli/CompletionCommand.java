package io.luciola.cli;

import io.luciola.export.Destination;
import java.nio.file.Path;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** {@code luciola completion}: the script that completes commands and options in a shell. */
@Command(
        name = "completion",
        description = {"Write the completion script for Bash and Zsh.", "To use it: source <(luciola completion)"})
final class CompletionCommand implements Runnable {
    @Override
    public void run() {
        Destination.create(Path.of("-"), out -> out.append(AutoComplete.bash("luciola", Main.commandLine())));
    }
}
