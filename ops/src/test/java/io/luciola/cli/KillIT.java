package io.luciola.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** SIGKILL at any moment costs little, and changes no byte of the result. */
class KillIT extends WithLoggingBox {
    private static final int PHASES = 7;

    @Test
    void aFileSurvivesKillsAtRandomTimes() throws Exception {
        killAtRandomTimes(new Random(1), 14);
    }

    @Test
    void aProgramSurvivesAKillInEveryPhase() throws Exception {
        killInEveryPhase(new Random(2), 1);
    }

    @Test
    @Tag("long")
    void fiveHundredKills() throws Exception {
        killInEveryPhase(new Random(3), 20);
        killAtRandomTimes(new Random(4), 500 - 20 * PHASES);
    }

    @Test
    void aKillRepeatsAtMostTwoSecondsOfWork() throws Exception {
        Unbroken unbroken = unbroken();
        int probesInTwoSeconds = 100;
        write("delay", "0.02");
        kill(trap(JOB + "--threads 1", unbroken.prime(0).get(probesInTwoSeconds * 3 / 2)));
        int before = takeRequests().size();

        Files.delete(directory.resolve("delay"));
        assertThat(shell(JOB + "--threads 3").result()).isEqualTo(unbroken.result());
        int inFlightAndWitness = 2;
        assertThat(before + takeRequests().size() - unbroken.requests().size())
                .isBetween(inFlightAndWitness, inFlightAndWitness + probesInTwoSeconds);
    }

    @Test
    void aSlowProbeIsSafeOnceItHasReturned() throws Exception {
        Unbroken unbroken = unbroken();
        String slow = unbroken.requests().get(120);
        write("slow", slow);
        Process luciola = trap(JOB + "--threads 1", unbroken.requests().get(121));
        Thread.sleep(300); // the box may begin a probe before Luciola has read the last answer
        kill(luciola);
        assertThat(takeRequests()).contains(slow);

        assertThat(shell(JOB).result()).isEqualTo(unbroken.result());
        assertThat(takeRequests()).doesNotContain(slow);
    }

    /** Moments are drawn from the length of a whole run, and now and then from the first milliseconds of a store. */
    private void killAtRandomTimes(Random random, int kills) throws Exception {
        write("in", "a = (1+3^30*x+7^20*y+z+w)^9/(1+x*y-w^2*z)^2+1; {x/y, (2^200+x+y)^3/(z-w)};");
        Files.createDirectory(directory.resolve("tmp"));
        String job = "XDG_CACHE_HOME=\"$PWD/tmp\" LUCIOLA_OPTS=\"-Djava.io.tmpdir=$PWD/tmp\""
                + " exec luciola reconstruct in --seed 7 --output result --store ";
        shell(job + "first").result(); // unpacks the native library
        long start = System.nanoTime();
        shell(job + "unbroken").result();
        long nanos = System.nanoTime() - start;
        String expected = read("result");
        String litter = shell("find tmp -type f").result();
        for (int killed = 0, jobs = 0; killed < kills; jobs++) {
            String store = "store" + jobs;
            Files.delete(directory.resolve("result"));
            Outcome outcome;
            do {
                Process luciola = start(job + store + " --threads " + (1 + random.nextInt(4)));
                if (jobs % 2 == 0 && !exists(store)) {
                    awaitWhileRunning(luciola, () -> exists(store));
                    Thread.sleep(random.nextInt(1 << random.nextInt(8)));
                    luciola.destroyForcibly();
                } else if (killed < kills && !luciola.waitFor(random.nextLong(nanos), TimeUnit.NANOSECONDS)) {
                    luciola.destroyForcibly();
                }
                outcome = await(luciola);
                killed += outcome.status() == KILLED ? 1 : 0;
                assertThat(!exists("result") || read("result").equals(expected))
                        .as("the result is whole or absent")
                        .isTrue();
            } while (outcome.status() == KILLED);
            assertThat(outcome.result()).isEmpty();
            assertThat(read("result")).isEqualTo(expected);
        }
        assertThat(shell("find tmp -type f").result()).isEqualTo(litter);
    }

    private void killInEveryPhase(Random random, int jobs) throws Exception {
        Unbroken unbroken = unbroken();
        List<String> first = unbroken.prime(0);
        List<List<String>> phases = new ArrayList<>();
        phases.add(first.subList(0, 1)); // before anything is known
        phases.add(first.subList(3, 10)); // survey
        phases.add(first.subList(first.size() * 3 / 4, first.size())); // interpolation
        phases.add(unbroken.prime(1).subList(0, 1)); // just after a snapshot
        phases.add(unbroken.prime(1).subList(5, unbroken.prime(1).size())); // lifting
        phases.add(unbroken.prime(-2)); // the checks
        phases.add(unbroken.prime(-1));
        assertThat(phases).hasSize(PHASES);
        for (int job = 0; job < jobs; job++) {
            String command = JOB + "--store phases" + job + " --threads ";
            for (List<String> phase : phases) {
                Process luciola = trap(command + (1 + random.nextInt(3)), phase.get(random.nextInt(phase.size())));
                Thread.sleep(random.nextInt(1 << random.nextInt(9)));
                kill(luciola);
            }
            assertThat(shell(command + 2).result()).isEqualTo(unbroken.result());
        }
    }
}
