package io.luciola.cli;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code luciola resume}: a stored job, without its command line. */
@Command(
        name = "resume",
        sortOptions = false,
        customSynopsis = {"luciola resume STORE [OPTIONS]", ""},
        description = {
            "Go on with a job, from any directory and on any number of threads.",
            "The store knows the problem. The output, form, report and limits are those of the job's last run, unless"
                    + " they are given here. '--output -' is standard output.",
            ""
        })
final class ResumeCommand implements Runnable {
    @Parameters(paramLabel = "STORE", description = "The job's directory, as 'luciola status' lists it.")
    Path store = Path.of("");

    @Mixin
    RunOptions options = new RunOptions();

    @Override
    public void run() {
        options.validate();
        Job.resume(store, options);
    }
}
