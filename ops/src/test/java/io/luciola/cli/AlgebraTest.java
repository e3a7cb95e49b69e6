package io.luciola.cli;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The judge of the end-to-end tests must be able to say no. */
class AlgebraTest {
    private static final String INPUT = "-(x^2-y^2)/(x-y)*2^(-1);";

    @Test
    void acceptsBothForms() {
        Algebra.assertSimplifies(INPUT, "-(x+y)/2;\n");
        Algebra.assertAgreesAtRandomPoint(INPUT, "-1/2*x-1/2*y;\n");
    }

    @ParameterizedTest
    @CsvSource({"-(x-y)/2;, equals", "-(x+y)*x/(2*x);, lowest terms", "-1/2 x-1/2 y;, unread", "-(x+y)/2;0;, expected"})
    void refuses(String result, String reason) {
        assertThatThrownBy(() -> Algebra.assertSimplifies(INPUT, result + "\n")).hasMessageContaining(reason);
    }

    @Test
    void refusesAtAPoint() {
        assertThatThrownBy(() -> Algebra.assertAgreesAtRandomPoint(INPUT, "-x;\n"))
                .hasMessageContaining("equals");
    }
}
