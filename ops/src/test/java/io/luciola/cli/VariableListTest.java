package io.luciola.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.luciola.api.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VariableListTest {
    @Test
    void commasInsideBracketsBelongToTheName() {
        assertThat(VariableList.parse("x, s[1,-2] ,\\[Epsilon],m_2"))
                .containsExactly("x", "s[1,-2]", "\\[Epsilon]", "m_2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "x,", "x,,y", "x,x", "x y", "2x", "a-b", "s[1,2", "s],t[", "[1]"})
    void refusesWhatWouldGarbleAResult(String text) {
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> VariableList.parse(text))
                .withMessageStartingWith("--vars: ");
    }
}
