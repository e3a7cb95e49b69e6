package io.luciola.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** Runs commands in this JVM, which is far quicker than the launcher. A word that starts with @ is a file's name. */
abstract class InProcess {
    @TempDir
    Path directory;

    Path write(String name, String text) throws IOException {
        Files.createDirectories(directory.resolve(name).getParent());
        return Files.writeString(directory.resolve(name), text);
    }

    String read(String name) throws IOException {
        return Files.readString(directory.resolve(name));
    }

    void run(String line) {
        Main.execute(Stream.of(line.split(" +"))
                .map(word -> word.startsWith("@")
                        ? directory.resolve(word.substring(1)).toString()
                        : word)
                .toArray(String[]::new));
    }

    /** Returns what a command writes to the file {@code out}. */
    String output(String line) throws IOException {
        run(line + " --output @out");
        return read("out");
    }

    /** Returns the result of a job without a store. */
    String job(String line) throws IOException {
        return output(line + " --no-store --quiet");
    }

    String simplify(String text, String options) throws IOException {
        write("in", text);
        return job("reconstruct @in " + options);
    }

    void assertAgrees(String files) throws IOException {
        run("check " + files + " --output @verdict");
        assertThat(read("verdict")).contains("agree");
    }

    String failure(int status, String line) {
        Failure failure = Failure.of(catchThrowable(() -> run(line)));
        assertThat(failure.status()).as(failure.message()).isEqualTo(status);
        assertThat(failure.message()).doesNotContain("internal error");
        return failure.message();
    }
}
