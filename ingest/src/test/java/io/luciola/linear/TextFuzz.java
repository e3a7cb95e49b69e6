package io.luciola.linear;

import static org.assertj.core.api.Assertions.assertThat;

import io.luciola.api.InputException;
import io.luciola.text.FunctionFile;
import io.luciola.text.Lexer;
import io.luciola.text.TextFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The target of {@code ops/fuzz text}: the first byte chooses a reader, and the others are its file. */
public class TextFuzz {
    private static final int MAX_DEGREE = 40;
    private static final List<String> SEEDS = List.of(
            "0m = {{2 x, 0},\n {1/(1 -\n x), \\[Epsilon] s[1,2]^-2}}; (* note *) r := Matrix([[x**2, Rational(1,2)]]):",
            "0* note\nLocal F =\n + rat(x + 1,x^2 - 12\\\n 3)\n + num(y)*den(x);\n  0.00 sec out of 0.00"
                    + " sec\nid m(1,2) = F;",
            "0{\"variables\": [\"x\"], \"results\": [{\"name\": \"m\", \"value\": [[\"x/2\"], []]}, {\"tag\":"
                    + " \"1\", \"value\": \"1\"}]}",
            "1f[1,0]*(d-2)\nf[2,-1]*(1/x) # note\n\ng[1]*(2)\nf[1,0]\n",
            "112*(x)\n3*(-1)\n\n3\n0*(x^2)\n",
            "2{f[1] -> + g[1]*(x) + g(2)*num(y), g[2] -> 0}; id g(1) = h(1,-1)*den(x);",
            "2{\"results\": [{\"name\": \"f[1]\", \"value\": {\"g[1]\": \"x\", \"1\": \"2\"}}]}",
            "3- [f,1,0]\n{f[1, 2], 12, g(3)}",
            "4f[1]\n\nf[2]*(d)\nf[3]*(1)\n");

    public static void fuzzerInitialize(String[] corpus) throws IOException {
        for (String seed : SEEDS) {
            Files.writeString(Path.of(corpus[0], "seed" + SEEDS.indexOf(seed)), seed);
        }
    }

    public static void fuzzerTestOneInput(byte[] bytes) {
        try {
            read(bytes);
        } catch (InputException | IOException clearError) {
            // That is the right answer to most inputs.
        }
    }

    @Test
    void theSeedsAreRead() throws IOException {
        for (String seed : SEEDS) {
            assertThat(read(seed.getBytes(StandardCharsets.UTF_8))).as(seed).isPositive();
        }
    }

    /** Returns the number of things in the file. */
    private static int read(byte[] bytes) throws IOException {
        Reader text = TextFiles.decode(new ByteArrayInputStream(bytes, Math.min(1, bytes.length), bytes.length));
        Inputs inputs = new Inputs(new Inputs.Options(List.of(), Map.of(), MAX_DEGREE));
        return switch (bytes.length == 0 ? 0 : bytes[0]) {
            case '1' -> solve(new Lexer("in", text), inputs);
            case '2' -> insert(new Lexer("in", text), inputs);
            case '3' -> IntegralList.read(new Lexer("in", text)).size();
            case '4' ->
                PreferredMasters.read(new Lexer("in", text), inputs).masters().size();
            default ->
                FunctionFile.read("in", text, List.of(), MAX_DEGREE).tags().size();
        };
    }

    private static int solve(Lexer lexer, Inputs inputs) {
        LinearSystem system = new LinearSystem(inputs.builder());
        new EquationFile(lexer, inputs).readInto(system);
        return new Targets(
                        system,
                        inputs.variables(),
                        List.copyOf(system.integrals()),
                        IntegralOrder.laporta(List.of()),
                        activity -> {})
                .reduction()
                .terms()
                .size();
    }

    private static int insert(Lexer lexer, Inputs inputs) {
        Rules rules = new Rules(inputs);
        int count = rules.read(lexer);
        rules.requireNoCycle();
        rules.all().forEach(rule -> rules.applyTo(rule.getValue()));
        return count;
    }
}
