package io.luciola.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.luciola.api.InputException;
import io.luciola.api.LuciolaException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DestinationTest {
    @TempDir
    Path directory;

    @Test
    void openingLeavesNoTrace() {
        Destination.open(directory.resolve("result")).close();
        assertThat(directory).isEmptyDirectory();
    }

    @Test
    void aFailedWriteKeepsTheOldTextAndLeavesNoDraft() throws IOException {
        Path file = Files.writeString(directory.resolve("result"), "old");
        try (Destination destination = Destination.open(file)) {
            assertThatExceptionOfType(LuciolaException.class)
                    .isThrownBy(() -> destination.write(out -> {
                        out.append("half").flush();
                        throw new IOException("disk full");
                    }))
                    .withMessage("cannot write " + file + ": disk full");
        }
        assertThat(file).hasContent("old");
        assertThat(directory.toFile().list()).containsExactly("result");
    }

    @Test
    void aLinkAndThePermissionsOfItsFileStay() throws IOException {
        Path file = Files.writeString(directory.resolve("result"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(directory.resolve("link"), Path.of("result"));
        write(link, "new");
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-r-----");
    }

    @Test
    void aLinkToNothingCreatesItsFile() throws IOException {
        write(Files.createSymbolicLink(directory.resolve("link"), Path.of("result")), "new");
        assertThat(directory.resolve("result")).hasContent("new");
    }

    @Test
    void impossiblePathsAreRefusedAtOnce() throws IOException {
        Path loop = Files.createSymbolicLink(directory.resolve("loop"), Path.of("loop"));
        Path file = Files.createFile(directory.resolve("file"));
        Path[] paths = {directory, loop, file.resolve("below"), directory.resolve("n".repeat(300))};
        for (Path path : paths) {
            assertThatExceptionOfType(InputException.class)
                    .isThrownBy(() -> Destination.open(path).close())
                    .withMessageStartingWith("cannot write " + path + ": ");
        }
    }

    private static void write(Path path, String text) {
        try (Destination destination = Destination.open(path)) {
            destination.write(out -> out.write(text));
        }
    }
}
