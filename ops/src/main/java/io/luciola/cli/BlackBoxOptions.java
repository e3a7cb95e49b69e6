package io.luciola.cli;

import io.luciola.api.InputException;
import io.luciola.problem.ClassProblem;
import io.luciola.problem.ExecProblem;
import io.luciola.problem.Source;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that name a user's own black box. */
final class BlackBoxOptions {
    @Option(
            names = "--exec",
            paramLabel = "COMMAND",
            description = "A black box in any language: a shell command that speaks the protocol below.")
    @Nullable
    String command;

    @Option(names = "--class", paramLabel = "NAME", description = "A black box in Java, as described below.")
    @Nullable
    String className;

    @Option(
            names = "--classpath",
            paramLabel = "PATH",
            description = "Directories and jars for --class, separated by ':'. Default: the current directory.")
    @Nullable
    String classPath;

    /** Returns how many black boxes are named. */
    int count() {
        if (classPath != null && className == null) {
            throw new InputException("--classpath needs --class");
        }
        return (command == null ? 0 : 1) + (className == null ? 0 : 1);
    }

    /** Returns the one black box that is named. */
    Source source(List<String> variables) {
        if (variables.isEmpty()) {
            throw new InputException((command == null ? "--class" : "--exec") + " needs --vars, as in --vars x,y");
        }
        return named(variables);
    }

    /** Likewise for a worker, which may leave the variables to its job. */
    Source named(List<String> variables) {
        return command != null
                ? new ExecProblem(command, Path.of("").toAbsolutePath(), variables)
                : new ClassProblem(
                        Objects.requireNonNull(className), Objects.requireNonNullElse(classPath, "."), variables);
    }
}
