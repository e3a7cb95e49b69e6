package io.luciola.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;

/** {@code status}, {@code export} and {@code clean}. */
class InspectIT extends WithLoggingBox {
    @Test
    void aRunningJobCanBeWatchedButNotJoinedOrRemoved() throws Exception {
        Unbroken unbroken = unbroken();
        Process luciola = trap(JOB, unbroken.prime(-1).get(0));
        String store = ".luciola/" + files(".luciola").get(0);
        awaitWhileRunning(
                luciola,
                () -> status(store).get("probes").asInt() == unbroken.requests().size() - 1);
        JsonNode status = status(store);
        assertThat(status.get("state").asText()).isEqualTo("running");
        assertThat(status.get("holder").asText()).contains(Long.toString(luciola.pid()));
        assertThat(unbroken.prime(-1).get(0)).startsWith(status.get("modulus").asText() + " ");
        assertThat(status.get("diskBytes").asLong()).isPositive();
        assertThat(status.get("functions").findValuesAsText("phase")).containsExactly("finished", "checking");
        assertThat(status.get("functions").findValuesAsText("numeratorDegree")).containsExactly("1", "8");

        assertThat(shell(JOB).failure(1)).contains(Long.toString(luciola.pid()));
        Outcome partial = shell("luciola export " + store);
        assertThat(partial.status()).isEqualTo(1);
        assertThat(partial.out()).isEqualTo("(* 1 *)\nx/y;\n");
        assertThat(partial.err()).contains("not finished: 2");
        assertThat(shell("luciola export " + store + " --tag 1").result()).isEqualTo(partial.out());
        assertThat(shell("luciola clean").result()).contains("Removed 0 jobs");

        kill(luciola);
        assertThat(shell("luciola status " + store).result())
                .containsPattern("State +killed")
                .containsPattern("2 +checking +8/2")
                .contains("luciola resume " + store);
        assertThat(shell("luciola clean").result()).contains("Removed 0 jobs");
        assertThat(shell(JOB).result()).isEqualTo(unbroken.result());
    }

    @Test
    void aFinishedJobIsExportedWholeOrByTagAndLongListsAreCut() throws Exception {
        write("in", "f = x+x; m = {{1/x, 2}}; f = 3;" + "x^2;".repeat(30));
        String result = reconstruct("in --store job").result();
        assertThat(shell("luciola export job").result()).isEqualTo(result);
        assertThat(shell("luciola export job --tag 5 m f#2 --tag f").result())
                .isEqualTo("(* 5 *)\nx^2;\nm[1,1] = 1/x;\nm[1,2] = 2;\n(* f#2 *)\n3;\nf = 2*x;\n");
        assertThat(shell("luciola export job --tag g").failure(2)).contains("'g'", "m[1,1]");
        assertThat(shell("luciola status job").result()).contains("34 finished", "14 more");
        assertThat(shell("luciola status job --all").result()).containsPattern("\n34 +finished +2/0");
    }

    @Test
    void finishedJobsAreNoticedAndRemovedOnlyOnRequest() throws Exception {
        write("in", "x;");
        reconstruct("in").result();
        shell("cd .luciola && for i in $(seq 30); do cp -r in-* copy$i; done && mkdir mine && touch mine/notes")
                .result();
        write("undelivered", "y;");
        reconstruct("undelivered > /dev/full").failure(1);
        assertThat(reconstruct("in").err()).contains("finished jobs", "luciola clean");
        assertThat(shell("luciola status").result()).contains("32 jobs", "failed");

        assertThat(shell("luciola clean --dry-run").result()).contains("Would remove 31 jobs");
        assertThat(shell("luciola clean --older-than 1").result()).contains("Removed 0 jobs");
        assertThat(shell("luciola clean").result()).contains("Removed 31 jobs");
        assertThat(files(".luciola")).hasSize(2).contains("mine").anyMatch(name -> name.startsWith("undelivered"));
    }

    private JsonNode status(String store) throws Exception {
        shell("luciola status --json " + store + " > status.json").result();
        return json("status.json");
    }
}
