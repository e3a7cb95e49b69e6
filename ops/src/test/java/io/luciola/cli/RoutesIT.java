package io.luciola.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** One job takes every route, and neither a kill on any of them nor Kafka changes a byte of its result. */
@Tag("long")
@ExtendWith(SharedKafka.Resolver.class)
class RoutesIT extends WithLoggingBox {
    private static final String SPARSE = "Ben-Or/Tiwari";
    private static final String HOMOGENEITY = "homogeneity";
    private static final String SMALL_FIRST = "went first";

    private static final String PAPER = "paper's route";

    private static final String FACTOR = "(x^4+3*y^3*z+5*z^4+7*x*y*z^2)";
    private static final String SMALL_SPARSE_AND_HOMOGENEOUS =
            "(3*x^11*y^2+5*y^9*z^4+7*x^3*z^10+x*y^5*z^7+2*z^13)/" + FACTOR + ";";
    private static final String LARGE_AND_DENSE = "((1+x+2*y+3*z)^12+1)/" + FACTOR + "^6;";
    private static final String WITH_A_TERM_THAT_A_PRIME_HIDES = "(%s*x^3*y^2*z+(1+x+y+z)^3)/(2+x*y+z^2);";

    private static final String VERBOSE_JOB = JOB + "--prime-bits 50 --verbose --threads 1 ";

    /** In the order in which the job takes them. */
    private final List<String> routes = List.of(SPARSE, HOMOGENEITY, SMALL_FIRST, denseRoute(), PAPER);

    private String result;
    /** The requests of the unbroken run, with what it said in between. */
    private List<String> log;

    String denseRoute() {
        return "Newton on a grid";
    }

    String furtherFunctions() {
        return "";
    }

    @BeforeEach
    void runUnbroken() throws Exception {
        write("functions", "x;");
        shell(VERBOSE_JOB + "--no-store").result();
        String firstPrime = prime(takeRequests().get(0));

        String functions = SMALL_SPARSE_AND_HOMOGENEOUS
                + LARGE_AND_DENSE
                + WITH_A_TERM_THAT_A_PRIME_HIDES.formatted(firstPrime)
                + furtherFunctions();
        write("functions", functions);
        result = shell(VERBOSE_JOB + "--no-store 2>>requests").result();
        log = takeRequests();
        Algebra.assertSimplifies(functions, result);
        assertThat(String.join("\n", log)).contains(routes);
    }

    @Test
    void aKillOnEveryRouteChangesNeitherTheResultNorThePoints() throws Exception {
        int settled = 0;
        for (String route : routes) {
            // Homogeneity asks nothing, so its kill comes at the next request, when its terms are in memory only.
            List<String> requests = requestsAfter(route);
            String request = route.equals(HOMOGENEITY) ? requests.get(0) : middle(requests);
            Process luciola = trap(VERBOSE_JOB, request);
            kill(luciola);
            assertThat(said(luciola)).contains(route);
            assertGoesOnFrom(settled);
            settled = announcement(route);
        }
        Outcome resumed = shell(VERBOSE_JOB);
        assertThat(resumed.result()).isEqualTo(result);
        assertThat(resumed.err()).contains(PAPER);
        assertGoesOnFrom(settled);
    }

    @Test
    void workersServeEveryRoute(SharedKafka kafka) throws Exception {
        String cluster = " --kafka " + kafka.address() + " --job routes ";
        Process worker = start(
                "WORKER=worker " + WithWorkers.LUCIOLA + "worker --threads 2" + cluster + WithWorkers.box("functions"));
        Outcome outcome = shell(VERBOSE_JOB + "--no-store" + cluster);

        assertThat(outcome.result()).isEqualTo(result);
        assertThat(outcome.err()).contains(routes);
        assertThat(await(worker).result()).isEmpty();
        List<String> served = takeRequests();
        for (String route : routes) {
            assertThat(served).as(route).contains("worker " + middle(requestsAfter(route)));
        }
    }

    /** Asserts that a run has asked only what the unbroken one did from a line of its log on, and the witness. */
    private void assertGoesOnFrom(int line) throws Exception {
        List<String> asked = takeRequests();
        assertThat(asked).isSubsetOf(log);
        assertThat(asked.stream().filter(log.subList(0, line)::contains))
                .as("repeated requests")
                .hasSizeLessThanOrEqualTo(1);
    }

    /** Returns the requests that follow a route's announcement, up to the next route or prime. */
    private List<String> requestsAfter(String route) {
        List<String> rest = log.stream()
                .skip(announcement(route))
                .dropWhile(RoutesIT::isNote)
                .toList();
        return rest.stream()
                .takeWhile(line -> routes.stream().noneMatch(line::contains))
                .filter(line -> prime(line).equals(prime(rest.get(0))))
                .toList();
    }

    private int announcement(String route) {
        return (int) log.stream().takeWhile(line -> !line.contains(route)).count();
    }

    private static boolean isNote(String line) {
        return line.startsWith("luciola: ");
    }

    private static String prime(String request) {
        return request.substring(0, request.indexOf(' '));
    }

    private static String middle(List<String> requests) {
        assertThat(requests).hasSizeGreaterThan(2);
        return requests.get(requests.size() / 2);
    }
}
