package io.luciola.cli;

import io.luciola.job.Choices;
import io.luciola.linear.Inputs;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the commands that read equations. */
final class SystemOptions {
    @Option(
            names = "--masters",
            paramLabel = "FILE",
            description =
                    "Preferred masters, one per line, the most wanted first. Default: the simplest in Laporta's order.")
    @Nullable
    Path masters;

    @Mixin
    SettingOptions settings = new SettingOptions();

    Inputs inputs(Choices choices) {
        return new Inputs(settings.with(choices));
    }
}
