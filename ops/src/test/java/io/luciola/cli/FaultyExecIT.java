package io.luciola.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Programs that misbehave: the run says how, writes no result, and leaves no process behind. */
class FaultyExecIT extends EndToEnd {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dies         | status 7
            hangs-up     | closed its
            rubbish      | Segmentation
            more-outputs | outputs
            random       | not deterministic
            hash         | rational function
            undefined    | undefined
            """)
    void theMessageNamesTheFault(String fault, String message) throws Exception {
        write("pids", "");
        Outcome outcome = shell(command(fault) + " --no-store --max-degree 50 --output result");
        assertThat(outcome.failure(1)).containsPattern(message);
        assertThat(outcome.err().contains("my licence has run out")).isEqualTo(fault.equals("dies"));
        assertThat(files()).containsExactly("pids");
        assertThat(pids()).isNotEmpty();
        assertThat(survivors()).isEmpty();
    }

    @Test
    @Timeout(120)
    void aSignalEndsTheProgramsToo() throws Exception {
        write("pids", "");
        Process luciola = start("exec " + command("stalls"));
        while (pids().isEmpty() && luciola.isAlive()) {
            Thread.sleep(20);
        }
        luciola.destroy();
        assertThat(await(luciola).status()).isEqualTo(128 + 15);
        assertThat(survivors()).isEmpty();
    }

    @AfterEach
    void endSurvivors() throws IOException {
        survivors().forEach(ProcessHandle::destroyForcibly);
    }

    private static String command(String fault) {
        return "luciola reconstruct --exec 'python3 \"$RESOURCES/faulty.py\" " + fault + "' --vars x,y --threads 2";
    }

    private List<Long> pids() throws IOException {
        return read("pids").lines().map(Long::valueOf).toList();
    }

    /** A process that has ended but is not yet reaped has no command. */
    private List<ProcessHandle> survivors() throws IOException {
        return pids().stream()
                .flatMap(pid -> ProcessHandle.of(pid).stream())
                .filter(process -> process.info().command().isPresent())
                .toList();
    }
}
