package io.luciola.cli;

import io.luciola.export.Destination;
import io.luciola.job.Choices;
import io.luciola.kira.Project;
import io.luciola.problem.ProjectSource;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code luciola reduce}: IBP reduction from Kira's files. */
@Command(
        name = "reduce",
        sortOptions = false,
        customSynopsis = {"luciola reduce JOBS.yaml [OPTIONS]", ""},
        description = {
            "Reduce Feynman integrals, from Kira's config and job files.",
            "Writes the tables and the masters below results/, where Kira would. --output gets all rules in one table.",
            ""
        })
final class ReduceCommand implements Runnable {
    @Parameters(
            paramLabel = "JOBS.yaml",
            description = "The job file. The folder config lies beside it, or in the working directory.")
    Path jobs = Path.of("");

    @Option(
            names = "--equations-out",
            paramLabel = "FILE",
            description = "Also write the generated system, in the format that 'luciola solve' reads.")
    @Nullable
    Path equationsOut;

    @Mixin
    SettingOptions settings = new SettingOptions();

    @Mixin
    JobOptions options = new JobOptions();

    @Override
    public void run() {
        Choices choices = options.choices();
        Project project = new Project(jobs, settings.with(choices));
        project.resultFolders().forEach(Destination::createFolder);
        project.withNote((file, text) -> Destination.create(file, out -> out.append(text)));
        if (!options.run.quiet) {
            project.warnings().forEach(Main::warn);
        }
        try (Destination equations = equationsOut == null ? null : Destination.open(equationsOut)) {
            boolean rules = project.wantsRules() || options.run.output != null;
            Job.start(
                    new ProjectSource(String.valueOf(jobs.getFileName()), project, rules, equations, ignored -> {}),
                    project.paths(),
                    choices,
                    options);
        }
    }
}
