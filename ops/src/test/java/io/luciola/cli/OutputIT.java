package io.luciola.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Results that go to something other than a plain file. */
class OutputIT extends EndToEnd {
    @BeforeEach
    void writeInput() throws Exception {
        write("in", "x+x;");
    }

    @Test
    void aShortRunPrintsOnlyItsResult() throws Exception {
        assertThat(reconstruct("in --report /dev/null")).isEqualTo(new Outcome(0, "2*x;\n", ""));
    }

    @Test
    void aDescriptorIsWrittenWhereTheShellLeftIt() throws Exception {
        String command = "{ echo before; luciola reconstruct in --output /dev/stdout; echo after; } > log; cat log";
        assertThat(shell(command).result()).isEqualTo("before\n2*x;\nafter\n");
    }

    @Test
    void aNamedPipeStaysOne() throws Exception {
        String command = "mkfifo pipe; cat pipe & luciola reconstruct in --output pipe && wait && test -p pipe";
        assertThat(shell(command).result()).isEqualTo("2*x;\n");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFailedWriteToStandardOutputIsAFailure() throws Exception {
        assertThat(reconstruct("in > /dev/full").failure(1)).contains("cannot write standard output");
    }

    @Test
    void theLauncherWorksThroughLinksFromAnotherDirectory() throws Exception {
        String command = "mkdir 'a b' && ln -s \"$PROJECT/luciola\" first && ln -s ../first 'a b/second'"
                + " && 'a b/second' reconstruct in";
        assertThat(shell(command).result()).isEqualTo("2*x;\n");
    }
}
