package io.luciola.cli;

import io.luciola.api.InputException;
import io.luciola.export.Statements;
import io.luciola.probe.BlackBox;
import io.luciola.probe.BlackBoxEvaluator;
import io.luciola.probe.Evaluator;
import io.luciola.process.ExecBlackBox;
import io.luciola.process.JavaBlackBox;
import io.luciola.run.ProgressListener;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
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

    /** Opens the one black box that is named. */
    Problem problem(List<String> variables, ProgressListener listener) {
        if (variables.isEmpty()) {
            throw new InputException((command == null ? "--class" : "--exec") + " needs --vars, as in --vars x,y");
        }
        if (command != null) {
            ExecBlackBox program = new ExecBlackBox(command, listener::warning);
            return problem(variables, program, program::close);
        }
        GuestGuard guard = GuestGuard.install();
        try {
            BlackBox box =
                    JavaBlackBox.load(Objects.requireNonNull(className), Objects.requireNonNullElse(classPath, "."));
            return problem(variables, BlackBoxEvaluator.perThread(box), guard::remove);
        } catch (RuntimeException | Error e) {
            guard.remove();
            throw e;
        }
    }

    /** A probe of unknown cost should yield as many bits as it can. */
    private static Problem problem(List<String> variables, Supplier<Evaluator> evaluators, Runnable release) {
        return new Problem(variables, List.of(), evaluators, JobOptions.MAX_PRIME_BITS, Statements.plain(), release);
    }
}
