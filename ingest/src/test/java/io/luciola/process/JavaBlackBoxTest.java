package io.luciola.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.luciola.api.InputException;
import io.luciola.field.PrimeField;
import io.luciola.probe.BlackBox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JavaBlackBoxTest {
    private static final String FAULTY = """
            public abstract class Box implements io.luciola.probe.BlackBox {
                public long[] evaluate(io.luciola.field.PrimeField field, long[] point) { return point; }
                static class Hidden extends Box {}
                public static class Needy extends Box { public Needy(int n) {} }
                public static class Throwing extends Box { int n = Integer.parseInt("x"); }
                public static class Static extends Box { static int n = Integer.parseInt("x"); }
                public static class Lost extends Box {}
                public static class Orphan extends Lost {}
                public static class Future extends Box {}
            }
            """;

    @TempDir
    static Path directory;

    private static Path classes;

    @BeforeAll
    static void compile() throws IOException {
        classes = directory.resolve("my classes");
        Path source = Files.writeString(directory.resolve("Box.java"), FAULTY);
        String classPath = System.getProperty("java.class.path");
        run(
                "javac",
                "-cp",
                classPath,
                "-d",
                classes.toString(),
                source.toString(),
                "../examples/ContinuedFraction.java");
        Files.delete(classes.resolve("Box$Lost.class"));
        byte[] future = Files.readAllBytes(classes.resolve("Box$Future.class"));
        future[6] = 1; // the high byte of the class file's version
        Files.write(classes.resolve("Box$Future.class"), future);
        run("jar", "cf", directory.resolve("box.jar").toString(), "-C", classes.toString(), "ContinuedFraction.class");
    }

    @ParameterizedTest
    @CsvSource({"my classes", "box.jar", "*"})
    void loadsTheExample(String entry) {
        BlackBox box = JavaBlackBox.load("ContinuedFraction", directory + "/" + entry);
        PrimeField field = PrimeField.of(1_000_003);
        assertThat(box.evaluate(field, new long[] {1, 1})).containsExactly(field.div(73, 43));
    }

    @ParameterizedTest
    @CsvSource({
        "Missing, is not on the class path",
        "Box.java, not of a file",
        "java.lang.String, does not implement io.luciola.probe.BlackBox",
        "Box, is abstract",
        "Box$Hidden, is not public",
        "Box$Needy, needs a public constructor without arguments",
        "Box$Throwing, in its constructor",
        "Box$Static, in its static initialiser",
        "Box$Orphan, NoClassDefFoundError: Box$Lost",
        "Box$Future, is for a newer Java"
    })
    void saysWhyAClassWillNotDo(String name, String message) {
        assertThatThrownBy(() -> JavaBlackBox.load(name, classes.toString()))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(name, message);
    }

    @Test
    void namesAMissingEntryOfTheClassPath() {
        assertThatThrownBy(() -> JavaBlackBox.load("ContinuedFraction", classes + ":nowhere.jar"))
                .isInstanceOf(InputException.class)
                .hasMessage("the class path entry 'nowhere.jar' does not exist");
    }

    private static void run(String tool, String... arguments) {
        assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments))
                .isZero();
    }
}
