package io.luciola.problem;

import java.nio.file.Path;

/** Quotes a path for a shell, where it needs that. */
public final class ShellWord {
    private ShellWord() {}

    public static String of(Path path) {
        String text = path.toString();
        return text.matches("[\\w./+,:@-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
    }
}
