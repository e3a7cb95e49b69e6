package io.luciola.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs jobs that take the usual routes, so that the launcher can archive the classes that they load. */
public final class Rehearsal {
    private static final String FUNCTIONS = """
            dense = 3^70*((1+a+b+c+d+e)^18-1)/(a-b+c^3*d^3*e^3);
            {(1+a^40*b^30+7^30*c*a^99)/((1+a+b)^2*(d-4)), (a+b)/(a*b+c^2), ((2^40+a+b)^45+1)/((a-3*b+2)^40+a)};
            """;

    private static final String FAMILIES = """
integralfamilies:
- {name: f, loop_momenta: [k, l], propagators: [[k, m], [l, m], [k-l+p, 0], [k+p, 0], ["l+p", 0]]}
""";
    private static final String KINEMATICS = """
kinematics:
  incoming_momenta: [p] # one leg
  kinematic_invariants: [[s, 2], [m, 2]]
  scalarproduct_rules: [[[p, p], s]]
""";
    private static final String JOBS = """
jobs:
- reduce_sectors: {reduce: [{sectors: [7], r: 4, s: 2}], run_firefly: true}
- kira2math: {target: [{sectors: [7], r: 4, s: 2}]}
""";

    private Rehearsal() {}

    /** Takes the name of a new directory, which is the caller's to remove. */
    public static void main(String[] args) throws IOException {
        Path scratch = Files.createDirectories(Path.of(args[0]));
        Path functions = Files.writeString(scratch.resolve("functions"), FUNCTIONS);
        run(scratch, "reconstruct", functions.toString());
        run(
                scratch,
                "solve",
                Files.writeString(scratch.resolve("equations"), recurrence()).toString());
        Path config = Files.createDirectories(scratch.resolve("config"));
        Files.writeString(config.resolve("integralfamilies.yaml"), FAMILIES);
        Files.writeString(config.resolve("kinematics.yaml"), KINEMATICS);
        run(
                scratch,
                "reduce",
                Files.writeString(scratch.resolve("jobs.yaml"), JOBS).toString());
    }

    /** Its solutions have many terms, and denominators with a quadratic factor. */
    private static String recurrence() {
        StringBuilder equations = new StringBuilder();
        for (int n = 2; n < 12; n++) {
            equations.append("f[" + n + "]*(1+x^2+x*y+y^3)\nf[" + (n - 1) + "]*(d*x-" + n + "*y)\nf[" + (n - 2)
                    + "]*(d+x+y)\n\n");
        }
        return equations.toString();
    }

    private static void run(Path scratch, String... words) {
        List<String> line = new ArrayList<>(List.of(words));
        line.addAll(List.of("--store", scratch.resolve(words[0]).toString()));
        line.addAll(List.of("--output", scratch.resolve("result").toString()));
        line.addAll(List.of("--report", scratch.resolve("report").toString()));
        Main.run(line.toArray(new String[0]));
    }
}
