package io.luciola.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.luciola.api.InputException;
import io.luciola.circuit.CircuitEvaluator;
import io.luciola.field.PrimeField;
import io.luciola.probe.Batch;
import io.luciola.text.FunctionFile.Entry;
import io.luciola.text.FunctionFile.Shape;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FunctionFileTest {
    private static final PrimeField FIELD = PrimeField.of((1L << 61) - 1);
    private static final long[] POINT = {3, 5, 7, 11};

    /** The variables are 3, 5, 7 and 11 in order of appearance, and ~ stands for a line end. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x+1/x;                                        | 10/3
            (+-x^4)+2^(-3)                                | -647/8
            -x^2; (-x)^2; -x^-2; 2^3^2                    | -9 9 -1/9 512
            x^-2*y; x/-y*2; x/y/z^2; x-y-z; x- -y; x^0    | 5/9 -6/5 3/245 -9 8 1
            1/2 x; a/b c; 2x; 2(x)(a); x (1+a); x^2a      | 3/2 55/7 6 30 18 45
            3*-x + x^(3+7)                                | 59040
            (k2-k)/(a+var2)                               | -1/9
            m = {{2 x, 0},~ {1/(1 -~ x), \\[Epsilon] x}}; | 6 0 -1/2 15
            (* a (* nested *) note *) x (**) + 1          | 4
            12345\\~678*x; 12\\~   34; x\\~y              | 37037034 1234 5
            F =~  + rat(x + 1,x^2 - 1)~  + num(y)*den(x); | 13/6
            r := (x**2-1)/(x+1):                          | 2
            x+1~y/x~                                      | 4 5/3
            x+1~ -y/x~                                    | 7/3
            (x~y)                                         | 15
            a = x+1~b = a^2;                              | 4 16
            s[1,2]/s[1, 02]+s[2,-3]                       | 6
            x\u00A0\u2212\u00A0y                          | -2
            """)
    void reads(String text, String fractions) {
        List<Long> expected = new ArrayList<>();
        for (String fraction : fractions.split(" ", -1)) {
            String[] parts = (fraction + "/1").split("/", -1);
            expected.add(FIELD.div(FIELD.reduce(Long.parseLong(parts[0])), Long.parseLong(parts[1])));
        }

        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            assertThat(values(read(text.replace("~", lineEnd)))).isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ""                       | 1:1: no expression
            (* note *)               | 1:11: no expression
            x+*y;                    | 1:3: expected a number, a variable or '(', but found '*'
            x;~(x+y;                 | 2:5: expected ')' for the '(' at line 2, column 1
            x+y);                    | 1:4: expected an operator or ';'
            x+                       | 1:3: expected a number
            {x, y                    | 1:6: expected ',' or '}'
            (x, y)                   | 1:3: expected ')'
            rat(x)                   | 1:6: expected ','
            x (* note                | 1:3: this comment is never closed
            x; 1/(x-x);              | 1:5: division by zero in expression 2
            m={1,((x+1)^2-x^2-2x-1)^-1} | 1:24: division by zero in m[2]
            0*den(0)                 | 1:6: division by zero
            (x-x)^0                  | 1:6: 0^0
            Sqrt[x]                  | 1:1: Sqrt[...] is not a rational function over Q
            Sqrt[2]                  | 1:1: Sqrt[2] is not a rational function over Q
            sqrt (x)                 | 1:1: sqrt(...) is not a rational function over Q
            f(x)                     | 1:1: f(...) is not a rational function over Q
            x^(1/2)                  | 1:2: this power is not a rational function over Q
            x^y                      | 1:2: this power is not a rational function over Q
            I*x                      | 1:1: I is not a rational function over Q
            x+1.5                    | 1:3: a floating-point number
            1e-5                     | 1:1: a floating-point number
            1 000                    | 1:3: two numbers in a row
            x:y                      | 1:2: ':' may end only a line
            x\u00B2                  | 1:2: unexpected character U+00B2
            2 x~y;                   | 2:1: unclear whether
            x = x+1                  | 1:1: x is a variable
            m = {x}; m[1]+1          | 1:10: m names a list
            x^1000000000             | 1:2: this power exceeds the degree limit of 1000; raise it with --max-degree
            (x^100)^100              | 1:8: this power exceeds the degree limit
            9^9^9^9                  | 1:4: this number exceeds the size limit
            """)
    void refuses(String text, String message) {
        assertThatThrownBy(() -> read(text.replace("~", "\r\n")))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("in:" + message);
    }

    @Test
    void keepsNamesAndShapes() {
        FunctionFile file = read("m = {{y}, {}, x}; 2; F = 3; F = 4");

        assertThat(file.variables()).containsExactly("y", "x");
        assertThat(file.tags()).containsExactly("m[1,1]", "m[3]", "3", "F", "F#2");
        Shape m = group(group(new Shape.Leaf(0)), group(), new Shape.Leaf(1));
        assertThat(file.entries()).startsWith(new Entry("m", m), new Entry(null, new Shape.Leaf(2)));
    }

    @Test
    void givenVariablesSetTheOrderAndSettleDoubts() {
        assertThat(values(read("x(I+1)", "I", "unused", "x"))).containsExactly(28L);
        assertThatThrownBy(() -> read("x +\n y", "x")).hasMessage("in:2:2: the variable y is missing from --vars x");
        assertThatThrownBy(() -> read("x", "x", "x")).hasMessage("--vars names x twice");
    }

    @Test
    void readsDeepAndLongInput() {
        String digits = "1234567890".repeat(2000);

        assertThat(values(read("(".repeat(100_000) + "x" + ")".repeat(100_000))))
                .containsExactly(3L);
        assertThat(values(read("x" + "+x*y".repeat(50_000)))).containsExactly(750_003L);
        assertThat(values(read(digits))).containsExactly(FIELD.reduce(new BigInteger(digits)));
        assertThatThrownBy(() -> read("(".repeat(1_000_001))).hasMessageContaining("nesting limit");
        assertThatThrownBy(() -> read("{".repeat(100_000))).hasMessageContaining("nesting limit");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsEveryEncodingPlainAndGzipped(String encoding, @TempDir Path folder) throws IOException {
        for (String mark : List.of("", "\uFEFF")) {
            byte[] plain = (mark + "x\u2212\u03B5^2;\r\n").getBytes(Charset.forName(encoding));
            for (byte[] bytes : List.of(plain, gzip(plain))) {
                FunctionFile file = FunctionFile.read(Files.write(folder.resolve("a b"), bytes), List.of(), 10);

                assertThat(file.variables()).containsExactly("x", "\u03B5");
                assertThat(values(file)).containsExactly(FIELD.reduce(-22));
            }
        }
    }

    @Test
    void namesWhatIsWrongWithAFile(@TempDir Path folder) throws IOException {
        byte[] packed = gzip("x+1;".getBytes(UTF_8));

        assertRefused(folder.resolve("absent"), "no such file");
        assertRefused(folder, "is a directory");
        assertRefused(Files.write(folder.resolve("cut"), Arrays.copyOf(packed, packed.length - 4)), "cut short");
        assertRefused(Files.write(folder.resolve("latin"), "x+\u00B5".getBytes(ISO_8859_1)), "1:3: these bytes");
    }

    private static void assertRefused(Path file, String cause) {
        assertThatThrownBy(() -> FunctionFile.read(file, List.of(), 10))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(file + ":")
                .hasMessageContaining(cause);
    }

    private static Shape group(Shape... items) {
        return new Shape.Group(List.of(items));
    }

    private static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream stream = new GZIPOutputStream(packed)) {
            stream.write(bytes);
        }
        return packed.toByteArray();
    }

    private static FunctionFile read(String text, String... variables) {
        return FunctionFile.read("in", new StringReader(text), List.of(variables), 1000);
    }

    private static List<Long> values(FunctionFile file) {
        int variables = file.variables().size();
        Batch batch = new Batch(FIELD, variables, 1, Arrays.copyOf(POINT, variables), null);
        List<Long> values = new ArrayList<>();
        new CircuitEvaluator(file.circuit()).evaluate(batch, 0, 1, block -> {
            assertThat(block.isPole(0)).isFalse();
            for (int column = 0; column < block.columns(); column++) {
                values.add(block.value(0, column));
            }
        });
        return values;
    }
}
