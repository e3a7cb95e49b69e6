package io.luciola.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A job goes on where it stopped, and a store never mixes two problems. */
class ResumeIT extends WithLoggingBox {
    @ParameterizedTest
    @CsvSource({"TERM, 15", "INT, 2"})
    void aSignalDuringALongProbeLosesNothingAndSaysHowToGoOn(String signal, int number) throws Exception {
        Unbroken unbroken = unbroken();
        // A shell ignores SIGINT for what it runs in the background, and that may be this very test.
        String reset = "python3 -c 'import os, signal, sys; signal.signal(2, signal.SIG_DFL);"
                + " os.execvp(sys.argv[1], sys.argv[1:])' ";
        Process luciola = trap(
                reset + JOB + "--threads 1 --store 'my job' -o result",
                unbroken.requests().get(40));
        shell("kill -s " + signal + " " + luciola.pid()).result();
        String message = await(luciola).failure(128 + number);
        assertThat(message).contains("luciola resume 'my job'");
        assertThat(ProcessHandle.of(Long.parseLong(read("trapped").strip()))
                        .flatMap(box -> box.info().command()))
                .isEmpty();
        assertThat(shell("luciola status 'my job'").result()).contains("stopped");
        List<String> answered = takeRequests().subList(2, 20);

        shell("mkdir elsewhere && cd elsewhere && luciola resume '../my job'").result();
        assertThat(read("result")).isEqualTo(unbroken.result());
        assertThat(takeRequests()).doesNotContainAnyElementsOf(answered);
    }

    @Test
    void aJobThatFailsLateButBeforeItsFirstValueLeavesItsCauseAndNoStore() throws Exception {
        assertThat(reconstruct("--exec 'sleep 1.5; exit 3' --vars x").failure(1))
                .contains("exit status 3");
        assertThat(files(".luciola")).isEmpty();
    }

    @Test
    void aStoreNeedsNeitherItsInputNorItsDirectory() throws Exception {
        String input = "m = {{1/(1-x), 0}, {}, {s[1,2]}}; 10^90*x/(x+1);";
        write("in", input);
        String expected = reconstruct("in --no-store --form expanded").result();
        assertThat(files()).containsExactly("in");
        reconstruct("in --store job --max-primes 2 --form expanded -o result").failure(1);
        Files.delete(directory.resolve("in"));

        shell("mkdir other && mv job other && cd other && luciola resume job --max-primes 50 --threads 3")
                .result();
        assertThat(read("result")).isEqualTo(expected);
        assertThat(shell("luciola resume other/job -o - --report report").result())
                .isEqualTo(expected);
        assertThat(json("report").get("probes").asInt()).isZero();
    }

    @Test
    void aJobIsKnownByTheContentOfItsInputAndByItsOptions() throws Exception {
        write("in", "x/(1+y);");
        reconstruct("in").result();
        assertThat(shell("cat in | luciola reconstruct - --threads 1 --form expanded --max-degree 9 --report report")
                        .result())
                .isEqualTo("x/(1+y);\n");
        assertThat(json("report").get("probes").asInt()).isZero();
        assertThat(files(".luciola")).singleElement().asString().matches("in-[0-9a-f]+");
        String store = " --store .luciola/" + files(".luciola").get(0);

        reconstruct("in --vars x,y --seed " + json("report").get("seed") + store)
                .result();
        assertThat(reconstruct("in --vars y,x" + store).failure(2)).contains("--vars", "x,y", "y,x");
        write("in", "x/(2+y);");
        assertThat(reconstruct("in" + store).failure(2)).contains("input");
        assertThat(reconstruct("in").result()).isEqualTo("x/(2+y);\n");
        reconstruct("in --prime-bits 40").result();
        assertThat(files(".luciola")).hasSize(3);
    }

    @Test
    void aChangedBlackBoxIsRefusedAndDestroysNothing() throws Exception {
        Unbroken unbroken = unbroken();
        kill(trap(JOB + "-o result", unbroken.prime(1).get(0)));
        write("functions", FUNCTIONS.replace("x/y", "y/x"));
        assertThat(shell(JOB + "-o other").failure(2)).contains("black box has changed", "--store", "rm -r .luciola/");

        write("functions", FUNCTIONS);
        takeRequests();
        shell("luciola resume .luciola/*").result();
        assertThat(read("result")).isEqualTo(unbroken.result());
        assertThat(takeRequests()).doesNotContain(unbroken.prime(0).get(50));
    }

    @Test
    void aNewerFormatIsRefusedUntouched() throws Exception {
        write("in", "x;");
        reconstruct("in --store job").result();
        write("job/luciola-store", "Luciola job store, format 99\n");
        String fingerprint = "find job -type f | sort | xargs cksum";
        String before = shell(fingerprint).result();
        for (String command : List.of("reconstruct in --store", "resume", "status", "export")) {
            assertThat(shell("luciola " + command + " job").failure(2)).contains("format 99");
        }
        assertThat(shell("luciola clean job").result()).contains("format 99", "Removed 0 jobs");
        assertThat(shell(fingerprint).result()).isEqualTo(before);
    }

    @Test
    void aDiskThatTakesNoMoreStopsTheJobUntilThereIsRoom() throws Exception {
        write("in", "((1+x+y+z+w)^20+x)/(2+x*y);");
        String expected = reconstruct("in --store roomy").result();
        assertThat(shell("ulimit -f 64; luciola reconstruct in --store job").failure(1))
                .contains("File too large", "luciola resume job");
        assertThat(shell("luciola resume job").result()).isEqualTo(expected);
    }

    @Test
    void aLostCircuitIsPutBackByTheFirstCommand() throws Exception {
        write("in", "f = 10^90*x;");
        reconstruct("in --store job --max-primes 2").failure(1);
        Files.delete(directory.resolve("job/circuit.attachment"));
        assertThat(shell("luciola resume job").failure(1)).contains("lost the circuit");
        String result = reconstruct("in --store job").result();
        assertThat(result).isEqualTo("f = 1" + "0".repeat(90) + "*x;\n");
        assertThat(shell("luciola resume job").result()).isEqualTo(result);
    }

    @Test
    void aMistypedCommandLeavesItsStoreFree() throws Exception {
        write("in", "x+x;");
        assertThat(reconstruct("--exec ./absent --vars x --store job").failure(1))
                .contains("not found");
        assertThat(reconstruct("in --store job").result()).isEqualTo("2*x;\n");
        assertThat(shell("luciola resume job").result()).isEqualTo("2*x;\n");
    }

    @Test
    void aWrongValueIsAskedAgain() throws Exception {
        Unbroken unbroken = unbroken();
        String request = unbroken.prime(0).get(unbroken.prime(0).size() / 2);
        write("flaky", request);
        Outcome outcome = shell(JOB);
        assertThat(outcome.result()).isEqualTo(unbroken.result());
        assertThat(outcome.err()).contains("warning");
        assertThat(takeRequests()).filteredOn(request::equals).hasSizeGreaterThan(1);
    }

    @Test
    void aLocationThatCannotBeWrittenNamesTheWaysOut() throws Exception {
        write("in", "x;");
        write(".luciola", "a file");
        assertThat(reconstruct("in").failure(2)).contains(".luciola", "--store", "--no-store");
        assertThat(shell("luciola resume absent").failure(2)).contains("absent");
        assertThat(files()).containsExactlyInAnyOrder("in", ".luciola");
    }
}
