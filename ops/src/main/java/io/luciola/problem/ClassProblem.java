package io.luciola.problem;

import io.luciola.probe.BlackBoxEvaluator;
import io.luciola.process.JavaBlackBox;
import io.luciola.run.ProgressListener;
import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** A Java class, which shares this JVM. */
public record ClassProblem(String className, String classPath, List<String> variables) implements Problem, Source {
    static final String KIND = "class";
    private static final String CLASS = "class";
    private static final String CLASS_PATH = "classpath";

    static ClassProblem restore(Saved saved) {
        return new ClassProblem(saved.text(CLASS), saved.text(CLASS_PATH), saved.variables());
    }

    @Override
    public String label() {
        return className;
    }

    @Override
    public Map<String, String> identity() {
        return Map.of("--class", className, "--classpath", classPath);
    }

    @Override
    public Problem problem() {
        return this;
    }

    @Override
    public Map<String, String> description() {
        StringJoiner absolute = new StringJoiner(File.pathSeparator);
        for (String entry : classPath.split(File.pathSeparator, -1)) {
            absolute.add(new File(entry).getAbsolutePath());
        }
        return Map.of(Saved.KIND, KIND, CLASS, className, CLASS_PATH, absolute.toString());
    }

    @Override
    public Evaluators open(ProgressListener listener) {
        GuestGuard guard = GuestGuard.install();
        try {
            return new Evaluators(BlackBoxEvaluator.perThread(JavaBlackBox.load(className, classPath)), guard::remove);
        } catch (RuntimeException | Error e) {
            guard.remove();
            throw e;
        }
    }
}
