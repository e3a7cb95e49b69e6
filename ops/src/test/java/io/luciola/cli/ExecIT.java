package io.luciola.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Programs that follow the protocol. */
class ExecIT extends EndToEnd {
    private static final String FIRST_CONSTANT = "9223372036854775783";
    private static final String SECOND_CONSTANT = "9223372036854775643";

    @Test
    void aSeedGivesTheSameProbesAndBytesOnOneThreadAndOnFour() throws Exception {
        String input = "(1+x+2*y+z)^4/(x*y-3*z^2); 10^30*x/(7+y); 0;";
        String one = run(input, "--threads 1 --report report");
        List<String> requests = requests();
        Algebra.assertSimplifies(input, one);
        assertThat(json("report").get("probes").asInt()).isEqualTo(requests.size());
        assertThat(json("report").get("primes").asInt()).isEqualTo(primes().size());
        assertThat(json("report").get("primeBits").asInt()).isEqualTo(63);

        assertThat(run(input, "--threads 4")).isEqualTo(one);
        assertThat(requests()).containsExactlyInAnyOrderElementsOf(requests);
    }

    @Test
    void theRunsOwnPrimesAsConstantsCostTimeButNotTheAnswer() throws Exception {
        String awkward = Files.readString(RESOURCES.resolve("awkward.txt"));
        Algebra.assertSimplifies(awkward, run(awkward, ""));
        List<String> unlucky = primes().subList(0, 2);

        String rigged = awkward.replace(FIRST_CONSTANT, unlucky.get(0)).replace(SECOND_CONSTANT, unlucky.get(1));
        Algebra.assertSimplifies(rigged, run(rigged, ""));
        assertThat(primes()).containsAll(unlucky);
        Algebra.assertSimplifies(
                rigged, reconstruct("functions --seed 5 --prime-bits 63").result());

        // One function divides by the first prime, which makes the run skip it. The others must meet it too.
        List<String> alone =
                rigged.lines().filter(line -> line.contains(unlucky.get(0))).toList();
        assertThat(alone).hasSize(5);
        for (String function : alone) {
            Algebra.assertSimplifies(function, run(function, ""));
            assertThat(primes()).containsAll(unlucky);
        }
    }

    @Test
    void aTerminalOnStandardErrorShowsALiveLine() throws Exception {
        write("functions", "x/y;");
        Outcome outcome = shell("python3 \"$RESOURCES/on_terminal.py\" luciola reconstruct --threads 1 --vars x,y"
                + " --exec 'sleep 2; python3 \"$RESOURCES/expressions.py\" functions x,y requests'");
        assertThat(outcome.result()).isEqualTo("x/y;\n");
        assertThat(outcome.err()).contains("\r\033[K").containsPattern("finished: 1 function, \\d+ probes");
    }

    private String run(String functions, String options) throws IOException, InterruptedException {
        write("functions", functions);
        write("requests", "");
        return reconstruct("--exec 'python3 \"$RESOURCES/expressions.py\" functions x,y,z requests' --vars x,y,z"
                        + " --no-store --seed 5 " + options)
                .result();
    }

    private List<String> requests() throws IOException {
        return read("requests").lines().toList();
    }

    private List<String> primes() throws IOException {
        return requests().stream()
                .map(line -> line.substring(0, line.indexOf(' ')))
                .distinct()
                .toList();
    }
}
