package io.luciola.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;

/** Jobs whose black box logs its requests, and can be made to stall at any one of them. */
abstract class WithLoggingBox extends EndToEnd {
    /** The first is finished long before the second, which needs several primes of many probes. */
    static final String FUNCTIONS = "x/y; (1+3^40*x+7^30*y+z)^2*(1+x+y+z)^6/(x*y-3*z^2)+1;";

    static final String JOB = "luciola reconstruct --vars x,y,z --seed 5"
            + " --exec 'python3 \"$RESOURCES/expressions.py\" functions x,y,z requests' ";
    static final int KILLED = 128 + 9;

    /** What a run gives that nothing disturbs. */
    record Unbroken(String result, List<String> requests) {
        /** Returns the requests in one prime, counted from 0, or from the end if negative. */
        List<String> prime(int counter) {
            List<String> primes =
                    requests.stream().map(Unbroken::modulus).distinct().toList();
            String modulus = primes.get(Math.floorMod(counter, primes.size()));
            return requests.stream()
                    .filter(line -> modulus(line).equals(modulus))
                    .toList();
        }

        private static String modulus(String request) {
            return request.substring(0, request.indexOf(' '));
        }
    }

    Unbroken unbroken() throws Exception {
        write("functions", FUNCTIONS);
        String result = shell(JOB + "--no-store --threads 1").result();
        Algebra.assertSimplifies(FUNCTIONS, result);
        return new Unbroken(result, takeRequests());
    }

    /** Starts a command, and returns once its black box has stalled at a request. */
    Process trap(String command, String request) throws Exception {
        write("trap", request);
        write("trapped", "");
        Process process = start("exec " + command);
        awaitWhileRunning(process, () -> read("trapped").endsWith("\n"));
        Files.delete(directory.resolve("trap"));
        return process;
    }

    void kill(Process process) throws Exception {
        assertThat(await(process.destroyForcibly()).status()).isEqualTo(KILLED);
    }

    List<String> takeRequests() throws IOException {
        List<String> requests = read("requests").lines().toList();
        Files.delete(directory.resolve("requests"));
        return requests;
    }
}
