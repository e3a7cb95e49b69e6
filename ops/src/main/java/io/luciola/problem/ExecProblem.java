package io.luciola.problem;

import io.luciola.api.InputException;
import io.luciola.process.ExecBlackBox;
import io.luciola.run.ProgressListener;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A shell command, and the directory in which it runs. */
public record ExecProblem(String command, Path directory, List<String> variables) implements Problem, Source {
    static final String KIND = "exec";
    private static final String COMMAND = "command";
    private static final String DIRECTORY = "directory";

    static ExecProblem restore(Saved saved) {
        Path directory = Path.of(saved.text(DIRECTORY));
        if (!Files.isDirectory(directory)) {
            throw new InputException("the black box `" + saved.text(COMMAND) + "` ran in " + directory
                    + ", which is gone; repeat the job's command where the black box is now, with --store");
        }
        return new ExecProblem(saved.text(COMMAND), directory, saved.variables());
    }

    @Override
    public String label() {
        return command;
    }

    @Override
    public Map<String, String> identity() {
        return Map.of("--exec", command);
    }

    @Override
    public Problem problem() {
        return this;
    }

    @Override
    public Map<String, String> description() {
        return Map.of(Saved.KIND, KIND, COMMAND, command, DIRECTORY, directory.toString());
    }

    @Override
    public Evaluators open(ProgressListener listener) {
        boolean here = directory.equals(Path.of("").toAbsolutePath());
        String script = here ? command : "cd " + ShellWord.of(directory) + " || exit; " + command;
        ExecBlackBox program = new ExecBlackBox(script, listener::warning);
        return new Evaluators(program, program::close);
    }
}
