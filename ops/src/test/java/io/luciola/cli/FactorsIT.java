package io.luciola.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Hints given with {@code --factors}. */
class FactorsIT extends EndToEnd {
    private static final String FUNCTION = "(1+x*y+z^3)/((1+x^2+y*z)^2*(3+x*y+z^2+y^2)*(x*z+y^2-5*x+7));";
    private static final String JOB = "in --seed 1 --form expanded --report report ";

    @BeforeEach
    void writeInputs() throws IOException {
        write("in", FUNCTION);
        write("right", "d = {2 + 2 z y + 2 x^2, 1/(3+x*y+z^2+y^2)}; x*z+y^2-5*x+7; 4;");
    }

    @Test
    void aRightHintSavesProbesAndAWrongOneChangesNothing() throws Exception {
        String result = reconstruct(JOB + "--no-store").result();
        Algebra.assertSimplifies(FUNCTION, result);
        long unaided = probes();

        assertThat(reconstruct(JOB + "--no-store --factors right").result()).isEqualTo(result);
        assertThat(probes()).isLessThan(unaided);

        write("product", "(1+x^2+y*z)^3*(3+x*y+z^2+y^2)*(x*z+y^2-5*x+7)*(x^2+y^3);");
        assertThat(reconstruct(JOB + "--no-store --factors product").result()).isEqualTo(result);
        assertThat(probes()).isLessThan(unaided);
        write("none", "(* not yet *) {};");
        assertThat(reconstruct(JOB + "--no-store --factors none").result()).isEqualTo(result);

        write("wrong", "2+x^2+y*z; x-y; z; 0;");
        assertThat(reconstruct(JOB + "--no-store --factors wrong").result()).isEqualTo(result);
        assertThat(probes()).isEqualTo(unaided);
    }

    @Test
    void smallOutputsTeachTheirFactorsToALargeOne() throws Exception {
        String functions = "(1+x*y)/((1+x^2+y*z)^6*(3+x*y+z^2+y^2)^5); 1/(1+x^2+y*z); x/(3+x*y+z^2+y^2);";
        write("in", functions);
        String result = reconstruct("in --no-store --report report").result();
        Algebra.assertSimplifies(functions, result);
        assertThat(result).contains("(1+x^2+y*z)^6");
        assertThat(probes()).isLessThan(250);
    }

    @Test
    void theStoreKeepsTheHints() throws Exception {
        String result = reconstruct(JOB + "--no-store --factors right").result();
        long aided = probes();
        // A job that stops at a limit has nearly all its probes still to ask.
        String stopped = JOB + "--store job ";
        reconstruct(stopped + "--factors right --max-degree 4").failure(1);
        shell("rm right && cp -r job copy").result();

        assertThat(reconstruct(stopped).result()).isEqualTo(result);
        assertThat(probes()).isPositive().isLessThanOrEqualTo(aided);
        assertThat(shell("luciola resume copy --max-degree 5000 --report report")
                        .result())
                .isEqualTo(result);
        assertThat(probes()).isPositive().isLessThanOrEqualTo(aided);
    }

    @Test
    void aMistakeIsNamedWithItsPlaceAndCreatesNoJob() throws Exception {
        write("unknown", "x+y;\n1+w;");
        assertThat(reconstruct("in --factors unknown").failure(2))
                .contains("unknown:2:3", "variable w is none of the job's");
        write("syntax", "x+*y;");
        assertThat(reconstruct("in --factors syntax").failure(2)).contains("syntax:1:3");
        write("pole", "1/((x+1)^2-x^2-2*x-1);");
        assertThat(reconstruct("in --factors pole").failure(2)).contains("pole:", "zero");
        assertThat(reconstruct("in --factors missing").failure(2)).contains("missing: no such file");
        assertThat(reconstruct("in --factors right --report right").failure(2)).contains("right");
        assertThat(files()).doesNotContain(".luciola");
    }

    private long probes() throws IOException {
        return json("report").get("probes").asLong();
    }
}
