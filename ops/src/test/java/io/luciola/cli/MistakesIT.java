package io.luciola.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A mistake gets status 2, any other failure status 1, and both get one message. */
class MistakesIT extends EndToEnd {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                       | exactly one of FILE, --exec and --class
            in --exec true --vars x                  | exactly one of FILE, --exec and --class
            absent.txt                               | absent.txt
            in --thread 2                            | did you mean --threads?
            in --threads 0                           | --threads must be at least 1
            in --prime-bits 64                       | from 31 to 63
            in --form short                          | --form
            in --vars x                              | y
            in --store s --no-store                  | exclude each other
            in --report in                           | would replace the input
            in --output same --report ./same         | would replace the result
            --exec true                              | --exec needs --vars
            --class no.Such --classpath . --vars x   | no.Such
            """)
    void inTheOptions(String arguments, String message) throws Exception {
        write("in", "x/y;");
        assertThat(reconstruct(arguments).failure(2)).contains(message);
        assertThat(shell("find . -type f").result()).isEqualTo("./in\n");
        assertThat(read("in")).isEqualTo("x/y;");
    }

    @Test
    void aSyntaxErrorNamesItsPlaceAndKeepsTheOldResult() throws Exception {
        write("in.txt", "x;\nx+*y;\n");
        write("result", "old");
        assertThat(reconstruct("in.txt --output result").failure(2)).contains("in.txt:2:3");
        assertThat(read("result")).isEqualTo("old");
        assertThat(files()).doesNotContain(".luciola");
    }

    @ParameterizedTest
    @CsvSource({"--output", "--report"})
    void anUnwritablePathIsFoundBeforeTheBlackBoxStarts(String option) throws Exception {
        assertThat(reconstruct("--exec 'touch started' --vars x " + option + " absent/file")
                        .failure(2))
                .contains("cannot write absent/file: no such directory");
        assertThat(files()).isEmpty();
    }

    @Test
    void aLimitNamesTheOptionThatRaisesIt() throws Exception {
        write("in", "10^200*x+1;");
        assertThat(reconstruct("in --max-primes 3").failure(1)).contains("--max-primes", "luciola resume .luciola/in-");
        assertThat(shell("luciola resume .luciola/* --max-primes 99").result())
                .isEqualTo("1+1" + "0".repeat(200) + "*x;\n");
    }

    @Test
    void runningOutOfMemorySaysWhatToDo() throws Exception {
        write("in", "(1+a+b+c+d+e+f+g+h)^30+a;");
        assertThat(shell("LUCIOLA_OPTS=-Xmx12m luciola reconstruct in").failure(1))
                .contains("out of memory", "LUCIOLA_OPTS=-Xmx");
    }

    @Test
    void helpIsEnoughToStart() throws Exception {
        assertThat(shell("luciola").failure(2)).contains("luciola --help");
        assertThat(shell("luciola --help").result()).contains("reconstruct");
        assertThat(reconstruct("--help").result()).contains("PRIME v1 ... vn", "undefined", "Exit status", "--safe");
    }
}
