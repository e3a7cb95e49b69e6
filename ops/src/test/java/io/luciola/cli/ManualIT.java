package io.luciola.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** What the manual tells a user to type works as it says. */
class ManualIT extends EndToEnd {
    @Test
    void theReadmesFirstCommandPrintsWhatItShows() throws Exception {
        String command = blocks("sh").get(0).lines().findFirst().orElseThrow();
        String result = shell("ln -s \"$PROJECT/luciola\" \"$PROJECT/examples\" . && " + command)
                .result();
        Algebra.assertSimplifies(Files.readString(HOME.resolve("examples/expressions.txt")), result);
        assertThat(result).isEqualTo(blocks("text").get(0));
    }

    @Test
    void theReadmesLibraryExampleCompilesAndRuns() throws Exception {
        String example = blocks("java").get(0);
        assertThat(example.lines()).hasSizeLessThanOrEqualTo(15);
        write("Example.java", example);
        String command = blocks("sh").get(1).strip().replace("Example.java", "'" + directory + "/Example.java'");
        String printed = shell("cd \"$PROJECT\" && " + command).result();
        Algebra.assertSimplifies("(z1+2*z2^4)/(1+3*z1*z2); (z1-z2)/(7*z2);", printed.replace("\n", ";\n"));
    }

    @Test
    void theBenchmarkCountsProbesAndTimesAPeer() throws Exception {
        write("my case.txt", "x/(1+y);");
        reconstruct("'my case.txt' --seed 3 --no-store --report report").result();
        String table = shell("\"$PROJECT/ops/benchmark\" 'my case.txt' --runs 2 --seed 3 --peer 'cat {} >> seen'")
                .result();
        assertThat(table)
                .containsPattern("\\| my case \\| +" + json("report").get("probes") + " (\\| +[\\d.]+ ){6}\\|");
        assertThat(read("seen")).isEqualTo("x/(1+y);".repeat(2));
        assertThat(files()).doesNotContain(".luciola");
    }

    @Test
    void theBenchmarkTimesTheStoreAndResuming() throws Exception {
        write("case.txt", "(1+x+y)^12/(2+x*y);");
        String benchmark = "\"$PROJECT/ops/benchmark\" case.txt --runs 1 ";
        assertThat(shell(benchmark + "--store-cost").result()).containsPattern("\\| case (\\| +[-+\\d.%]+ ){7}\\|");
        assertThat(shell(benchmark + "--resume").result()).containsPattern("\\| case (\\| +[\\d.]+ ){5}\\|");
        assertThat(files()).containsExactly("case.txt");
    }

    private static List<String> blocks(String language) throws IOException {
        return Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(HOME.resolve("README.md")))
                .results()
                .map(block -> block.group(1))
                .toList();
    }
}
