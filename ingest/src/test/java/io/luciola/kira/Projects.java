package io.luciola.kira;

import static org.assertj.core.api.Assertions.assertThat;

import io.luciola.field.PrimeField;
import io.luciola.linear.Reduction;
import io.luciola.poly.RationalFunction;
import io.luciola.text.FunctionFile;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;

/** Writes small projects with the external momenta p and q, and reads their reductions at one point. */
abstract class Projects {
    static final PrimeField FIELD = PrimeField.of((1L << 61) - 1);
    static final Map<String, Long> POINT = Map.of("d", 1_000_003L, "s", 77L, "m", 13L, "t", 5L);
    static final String ONE_LEG = """
kinematics:
  incoming_momenta: [p]
  kinematic_invariants: [[s, 2], [m, 2]]
  scalarproduct_rules: [[[p, p], s]]
""";

    @TempDir
    Path folder;

    Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    Path project(String kinematics, String families, String jobs) throws IOException {
        write("config/kinematics.yaml", kinematics);
        write("config/integralfamilies.yaml", "integralfamilies:\n" + families);
        return write("jobs.yaml", "jobs:\n" + jobs);
    }

    /** Reduces some integrals with no seeds given, so that all of them are Luciola's choice. */
    Table reduce(String families, String... targets) throws IOException {
        write("list", String.join("\n", targets));
        return new Table(Kira.reduce(project(ONE_LEG, families, "- kira2math: {target: [[list]]}")));
    }

    static long value(String expression) {
        FunctionFile file = FunctionFile.read("test", new StringReader(expression), List.of(), 100);
        return file.circuit()
                .evaluate(FIELD, file.variables().stream().mapToLong(POINT::get).toArray())[0];
    }

    record Table(Reduction reduction, Map<String, Map<String, RationalFunction>> rules) {
        Table(Reduction reduction) {
            this(reduction, reduction.run());
        }

        /** Returns the masters' coefficients in a sum, given as integral, coefficient, integral and so on. */
        Map<String, Long> sum(String... terms) {
            long[] point = reduction.variables().stream().mapToLong(POINT::get).toArray();
            Map<String, Long> sum = new HashMap<>();
            for (int i = 0; i < terms.length; i += 2) {
                long factor = value(terms[i + 1]);
                if (rules.containsKey(terms[i])) {
                    rules.get(terms[i])
                            .forEach((master, function) ->
                                    sum.merge(master, FIELD.mul(factor, function.evaluate(FIELD, point)), FIELD::add));
                } else {
                    assertThat(reduction.masters()).contains(terms[i]);
                    sum.merge(terms[i], factor, FIELD::add);
                }
            }
            sum.values().removeIf(value -> value == 0);
            return sum;
        }

        /** Asserts that an integral equals a sum that is not zero. */
        void assertEquals(String integral, String... terms) {
            assertThat(sum(integral, "1")).as(integral).isNotEmpty().isEqualTo(sum(terms));
        }
    }
}
