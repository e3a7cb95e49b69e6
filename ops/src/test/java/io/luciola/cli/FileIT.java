package io.luciola.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Expression files, from the text that goes in to the text that comes out. */
class FileIT extends EndToEnd {
    private static final String FUNCTIONS = """
            (x^3-y^3)/(x^2-y^2);
            1/(1-x)+1/(1+x)-2*y/(1-x^2);
            (x+y*z)^3*(2*x-3)/((x+y*z)*(7*z-5*y)^2*x);
            123456789012345678901234567890/7*(x-z)/(3*y^2+5*x*z);
            """;

    @ParameterizedTest
    @ValueSource(strings = {"", "--form expanded", "--safe --prime-bits 31"})
    void resultsAreInLowestTerms(String options) throws Exception {
        write("in", FUNCTIONS);
        Outcome outcome = reconstruct("in " + options);
        Algebra.assertSimplifies(FUNCTIONS, outcome.result());
        assertThat(outcome.out().lines()).hasSize(4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"factored", "expanded"})
    void degenerateFunctionsNeedNoOption(String form) throws Exception {
        String result = reconstruct("\"$RESOURCES/awkward.txt\" --form " + form).result();
        Algebra.assertSimplifies(Files.readString(RESOURCES.resolve("awkward.txt")), result);
    }

    @Test
    void theExpandedFormIsUniqueAndTheFactoredOneHasIntegers() throws Exception {
        write("in", "(x/2+y)/(2*y+3*x+x*y); (x^2+2*x*y)/(4*x*y+6*x^2+2*x^2*y);");
        assertThat(reconstruct("in --vars x,y --form expanded").result())
                .isEqualTo("(1/6*x+1/3*y)/(x+2/3*y+1/3*x*y);\n".repeat(2));
        assertThat(reconstruct("in --vars x,y").result()).isEqualTo("(x+2*y)/(2*(3*x+2*y+x*y));\n".repeat(2));
    }

    @Test
    void namesAndListsComeBack() throws Exception {
        write("in", "m = {{2 x, 0}, {s[1, 2]/x, {}, {x/x}}}; x x; f = x/2;");
        assertThat(shell("cat in | luciola reconstruct - --vars 'x, s[1,2]'").result())
                .isEqualTo("m = {{2*x, 0},\n {s[1,2]/x, {}, {1}}};\nx^2;\nf = x/2;\n");
    }

    @Test
    void constantsNeedNoVariable() throws Exception {
        write("in", "1/2+1/3; 0;");
        assertThat(reconstruct("in").result()).isEqualTo("5/6;\n0;\n");
    }

    @Test
    void theReportsSeedRepeatsTheRunOnOtherThreads() throws Exception {
        write("in", FUNCTIONS + "(1+x+y+z)^12/(2+x*y+z^3)^2;");
        assertThat(reconstruct("in --threads 1 --output one --report one.json").result())
                .isEmpty();
        JsonNode one = json("one.json");
        assertThat(one.get("functions").asInt()).isEqualTo(5);
        assertThat(one.get("threads").asInt()).isEqualTo(1);
        assertThat(one.get("primes").asInt()).isGreaterThan(1);
        assertThat(one.get("primeBits").asInt()).isBetween(31, 63);
        assertThat(one.get("peakMemoryBytes").asLong()).isGreaterThan(1 << 20);
        assertThat(one.get("probeSeconds").asDouble())
                .isPositive()
                .isLessThan(one.get("seconds").asDouble());

        Outcome four = reconstruct("in --threads 4 --verbose --report four.json --seed " + one.get("seed"));
        assertThat(four.result()).isEqualTo(read("one"));
        assertThat(four.err()).contains("seed " + one.get("seed"), "finished: 5 functions");
        assertThat(json("four.json").get("probes")).isEqualTo(one.get("probes"));
    }

    @ParameterizedTest
    @CsvSource({"f1, 2000", "f2, 32000", "f3, 64000", "f4, 2000", "sparse20, 1039", "dense4, 26000"})
    void theBenchmarksStayWithinTheirProbes(String name, long probes) throws Exception {
        Path input = HOME.resolve("ops/benchmarks/" + name + ".txt");
        String result = reconstruct("'" + input + "' --prime-bits 62 --seed 1 --report report")
                .result();
        Algebra.assertAgreesAtRandomPoint(Files.readString(input), result);
        assertThat(json("report").get("probes").asLong()).isPositive().isLessThanOrEqualTo(probes);
    }
}
