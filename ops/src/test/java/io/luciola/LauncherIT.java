package io.luciola;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Runs the launcher in a checkout of its own, with scripts that stand in for Java and Maven. */
@Timeout(60)
class LauncherIT {
    @TempDir
    Path root;

    private Path home;
    private Path source;

    private record Outcome(int status, String out, String err) {}

    @BeforeEach
    void layOutACheckout() throws IOException {
        home = root.resolve("my checkout");
        script(home.resolve("luciola"), Files.readString(Path.of(System.getProperty("luciola.home"), "luciola")));
        source = write(home.resolve("engine/src/main/A.java"), "");
        Files.createSymbolicLink(root.resolve("link"), Path.of("my checkout/luciola"));
        write(root.resolve("my jdk/release"), "JAVA_VERSION=\"17.0.1\"\n");
        script(root.resolve("my jdk/bin/java"), "#!/bin/sh\nprintf '%s\\n' \"$@\"\n");
        maven("echo noise; echo built >>builds; sleep 0.2; : >ops/target/luciola.jar");
    }

    @Test
    void buildsOnceAndPassesItsArgumentsOn() throws Exception {
        Process first = start("a b", "*");
        Process second = start();
        assertThat(finish(first).out())
                .endsWith("-Xmx1g\n-Da=b\n-jar\n" + home.toRealPath() + "/ops/target/luciola.jar\na b\n*\n")
                .doesNotContain("noise");
        assertThat(finish(second).status()).isZero();
        assertThat(finish(start()).err()).isEmpty();
        assertThat(builds()).isEqualTo(1);
    }

    @Test
    void rebuildsWhenASourceIsNewer() throws Exception {
        finish(start());
        Files.setLastModifiedTime(source, FileTime.from(Instant.now().plusSeconds(60)));
        assertThat(finish(start()).err()).contains("building");
        assertThat(builds()).isEqualTo(2);
    }

    @Test
    void showsAFailedBuildAndDoesNotStartItsRemains() throws Exception {
        maven(": >ops/target/luciola.jar; echo 'A.java: broken'; exit 1");
        for (int attempt = 0; attempt < 2; attempt++) {
            assertFails("A.java: broken", "the build failed");
        }
    }

    @Test
    void saysWhatIsWrongWithJava() throws Exception {
        write(root.resolve("my jdk/release"), "JAVA_VERSION=\"1.8.0_402\"\n");
        assertFails("Java 17 or later is needed", "1.8.0_402");
        Files.delete(root.resolve("my jdk/release"));
        script(root.resolve("my jdk/bin/java"), "#!/bin/sh\necho 'openjdk version \"11.0.2\" 2019-01-15' >&2\n");
        assertFails("Java 17 or later is needed", "11.0.2");
        Files.delete(root.resolve("my jdk/bin/java"));
        assertFails("has no bin/java");
    }

    @Test
    void needsMavenOnlyToBuild() throws Exception {
        Files.delete(root.resolve("bin/mvn"));
        assertFails("Maven (mvn) is needed");
        write(home.resolve("ops/target/luciola.jar"), "");
        assertThat(finish(start()).status()).isZero();
    }

    private void assertFails(String... messages) throws Exception {
        Outcome outcome = finish(start());
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).contains(messages);
    }

    private int builds() throws IOException {
        return Files.readAllLines(home.resolve("builds")).size();
    }

    /** Fills the launcher's whole PATH, so that the real Maven is not on it. */
    private void maven(String body) throws IOException {
        script(root.resolve("bin/mvn"), "#!/bin/sh\n" + body + "\n");
        for (String tool : "cat find flock mkdir mv perl readlink rm sed sleep touch".split(" ")) {
            script(root.resolve("bin/" + tool), "#!/bin/sh\nPATH=/usr/bin:/bin exec " + tool + " \"$@\"\n");
        }
    }

    private Process start(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(root.resolve("link").toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).directory(root.toFile());
        builder.environment().put("PATH", root.resolve("bin").toString());
        builder.environment().put("JAVA_HOME", root.resolve("my jdk").toString());
        builder.environment().put("LUCIOLA_OPTS", "-Xmx1g -Da=b");
        return builder.start();
    }

    private static Outcome finish(Process process) throws IOException, InterruptedException {
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        return new Outcome(process.waitFor(), out, err);
    }

    private static void script(Path file, String text) throws IOException {
        Files.setPosixFilePermissions(write(file, text), PosixFilePermissions.fromString("rwxr-xr-x"));
    }

    private static Path write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }
}
