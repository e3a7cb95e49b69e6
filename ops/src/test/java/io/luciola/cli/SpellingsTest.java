package io.luciola.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Inputs as people type them, saved as their systems do. In the texts, ~ stands for a line end. */
class SpellingsTest extends InProcess {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    x+1/x;                                       | (1+x^2)/x;
    (+-x^4)+2^(-3)                               | (1-8*x^4)/8;
    -x^2; (-x)^2; -x^-2; 2^3^2                   | -x^2;~x^2;~-1/x^2;~512;
    1/2 x; a/b c                                 | x/2;~a*c/b;
    3*-x + x^(3+7)                               | x*(-3+x^9);
    (k2-k)/(a+var2)                              | (k2-k)/(a+var2);
    m = {{2 x, 0},~ {1/(1 -~ x), \\[Epsilon] x}}; (* note *) | m = {{2*x, 0},~ {1/(1-x), x*\\[Epsilon]}};
    12345\\~678*x                                | 12345678*x;
    '   F =~      + rat(x + 1,x^2 - 1)~      + num(y)*den(x);' | Local F = den(x)*den(-1+x)*(x-y+x*y);
    r := (x**2-1)/(x+1):                         | r := -1+x;
    x+1~y/x~                                     | 1+x;~y/x;
    x+1~ -y/x~                                   | (x-y+x^2)/x;
    s[1,2]/s[1, 2]+s[2,3]                        | 1+s[2,3];
    x\u00A0\u2212\u00A0y                         | x-y;
    '# SymPy~Matrix([[x**2/x**3, Rational(1, 2)]])' | [[1/x, 1/2]];
    Local F = ab\\~   cd~* + old~ + y;~.sort    | Local F = (abcd+y);
    num = x; den = y; num (x+2)/den (x)          | num = x;~den = y;~x^2*(2+x)/y;
    M := Matrix(1, 2, [[x, y]], storage = dense): | M := [[x, y]];
    Subscript[s, 12]^2/Subscript[s,12]           | Subscript[s,12];
    123`~456 x                                    | 123456*x;
    'FORM 4.3 (Jan) Run: Mon~Time = 0.00 sec Generated terms = 1~\
    F Terms in output = 1~ Bytes used = 36~ F = x;~ 0.00 sec out of 0.01 sec' | Local F = (x);
    """)
    void isReadHoweverItIsSaved(String text, String result) throws IOException {
        List<byte[]> files = List.of(
                text.replace("~", "\n").getBytes(StandardCharsets.UTF_8),
                ("\uFEFF" + text.replace("~", "\r\n") + "\r\n").getBytes(StandardCharsets.UTF_8),
                text.replace("~", "\r").replace("+", "\t+ ").getBytes(StandardCharsets.UTF_16),
                ("\uFEFF" + text.replace("~", "\r\n")).getBytes(StandardCharsets.UTF_16LE),
                gzip(text.replace("~", "\n")));
        for (byte[] bytes : files) {
            Files.write(directory.resolve("in"), bytes);
            assertThat(job("reconstruct @in")).isEqualTo(result.replace('~', '\n') + "\n");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    ''            | no expression
    (* a note *)  | no expression
    x+*y;         | in:1:3: expected a number
    (x+y;         | in:1:5: expected ')'
    1/(x-x);      | in:1:2: division by zero in expression 1
    Sqrt[x]       | in:1:1: Sqrt[...] is not a rational function over Q
    sqrt(x)       | in:1:1: sqrt(...) is not a rational function over Q
    x^(1/2)       | in:1:2: this power is not a rational function over Q
    x^y           | in:1:2: this power is not a rational function over Q
    I*x           | in:1:1: I is not a rational function over Q
    x^1000000000  | in:1:2: this power exceeds the degree limit
    2 den (1+x)   | in:1:3: a call or a product?
    x~-----~y     | a drawn fraction
    Symbols x;    | in:1:1: this belongs to a program for FORM
    L F = x~#if 0 | in:2:1: this belongs to a program for FORM
    {x, y]        | in:1:6: expected ',' or '}'
    """)
    void isRefusedWithItsCauseAndPlace(String text, String message) throws IOException {
        write("in", text.replace('~', '\n'));

        assertThat(failure(2, "reconstruct @in --no-store")).contains(message);
    }

    @Test
    void deepBracketsAreRead() throws IOException {
        assertThat(simplify("(".repeat(100_000) + "x" + ")".repeat(100_000), ""))
                .isEqualTo("x;\n");
    }

    @Test
    void joinedGzipFilesAreOneText() throws IOException {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        joined.write(gzip("x;"));
        joined.write(gzip("y;"));
        Files.write(directory.resolve("in"), joined.toByteArray());

        assertThat(output("reconstruct @in --store @store")).isEqualTo("x;\ny;\n");
    }

    private static byte[] gzip(String text) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream stream = new GZIPOutputStream(packed)) {
            stream.write(text.getBytes(StandardCharsets.UTF_8));
        }
        return packed.toByteArray();
    }
}
