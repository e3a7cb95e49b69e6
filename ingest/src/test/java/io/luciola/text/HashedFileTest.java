package io.luciola.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HashedFileTest {
    private static final String HASH_OF_ABC = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";

    @TempDir
    Path directory;

    @Test
    void aFileIsHashedWithoutBeingParsed() throws IOException {
        HashedFile<Object> input = new HashedFile<>(Files.writeString(directory.resolve("in"), "abc"), reader -> {
            throw new AssertionError("parsed");
        });
        assertThat(input.hash()).isEqualTo(HASH_OF_ABC);
    }

    @Test
    void aPipeIsReadOnceForBoth() throws Exception {
        Path pipe = directory.resolve("pipe");
        assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                .isZero();
        Process writer = new ProcessBuilder("sh", "-c", "printf abc > \"$0\"", pipe.toString()).start();
        HashedFile<FunctionFile> input = functions(pipe);
        assertThat(input.hash()).isEqualTo(HASH_OF_ABC);
        assertThat(input.content().variables()).containsExactly("abc");
        assertThat(writer.waitFor()).isZero();
    }

    @Test
    void aChangeBetweenHashingAndParsingIsRefused() throws IOException {
        Path file = Files.writeString(directory.resolve("in"), "abc");
        HashedFile<FunctionFile> input = functions(file);
        assertThat(input.hash()).isEqualTo(HASH_OF_ABC);
        Files.writeString(file, "abd");
        assertThatThrownBy(input::content).hasMessageContaining("changed while it was being read");
    }

    private static HashedFile<FunctionFile> functions(Path file) {
        return new HashedFile<>(file, reader -> FunctionFile.read("in", reader, List.of(), 10));
    }
}
