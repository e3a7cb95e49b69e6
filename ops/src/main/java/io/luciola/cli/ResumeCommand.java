package io.luciola.cli;

import io.luciola.api.InputException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code luciola resume}: a stored job, without its command line. */
@Command(
        name = "resume",
        sortOptions = false,
        customSynopsis = {"luciola resume STORE [OPTIONS]", ""},
        description = {
            "Go on with a job, from any directory and on any number of threads.",
            "The store knows the problem. The output, form, report, limits and Kafka options are those of the"
                    + " job's last run, unless they are given here. '--output -' is standard output.",
            ""
        })
final class ResumeCommand implements Runnable {
    @Parameters(paramLabel = "STORE", description = "The job's directory, as 'luciola status' lists it.")
    Path store = Path.of("");

    @Mixin
    RunOptions options = new RunOptions();

    @Option(names = "--local", description = "Evaluate the probes here, although the last run had --kafka.")
    boolean local;

    @Override
    public void run() {
        options.validate();
        if (local && !options.kafka.isEmpty()) {
            throw new InputException("--local excludes --kafka, --job and --kafka-config");
        }
        Job.resume(store, options, local);
    }
}
