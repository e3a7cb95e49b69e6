package io.luciola.kira;

import static org.assertj.core.api.Assertions.assertThat;

import io.luciola.api.InputException;
import io.luciola.linear.Inputs;
import io.luciola.text.Lexer;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The target of {@code ops/fuzz kira}: kinematics, families, jobs and numerical points, parted by bars. */
public class KiraFuzz {
    private static final String SEED = """
kinematics:
  incoming_momenta: [p, q]
  outgoing_momenta: []
  momentum_conservation: [q, -p]
  kinematic_invariants: [[s, 2], [m, 1]]
  scalarproduct_rules:
  - [[p, p-q], 2*s]
  symbol_to_replace_by_one: s
|integralfamilies:
- name: "B"
  loop_momenta: [k]
  top_level_sectors: [b11]
  cut_propagators: [1]
  propagators: [[k, m^2], {bilinear: [[k, 2*q], 0]}]
|jobs:
- reduce_sectors:
    reduce: [{topologies: [B], sectors: [3], r: 3, s: 1, d: 1}]
    sector_selection: {select_recursively: [[B, 3]]}
    identities: {ibp: [{r: [t, 3], s: [0, 1]}]}
    select_integrals: {select_mandatory_recursively: [[B, 1, 2, 1]]}
  run_firefly: true
- kira2math: {target: [{r: 2, s: 0}], reconstruct_mass: true, alt_dir: x}
|prime 101
d m
4 -7
""";

    public static void fuzzerInitialize(String[] corpus) throws IOException {
        Files.writeString(Path.of(corpus[0], "seed"), SEED);
    }

    public static void fuzzerTestOneInput(byte[] bytes) {
        try {
            read(new String(bytes, StandardCharsets.UTF_8));
        } catch (InputException clearError) {
            // That is the right answer to most inputs.
        }
    }

    @Test
    void theSeedIsRead() {
        assertThat(read(SEED)).contains("B 3 r=3 s=1 d=1", "numerics_101_0.m");
    }

    private static String read(String text) {
        String[] parts = (text + "|||").split("\\|", -1);
        Config config = new Config(yaml(parts[0]), yaml(parts[1]), new Inputs.Options(List.of(), Map.of(), 40));
        Wishes wishes = new Wishes(new JobFile(yaml(parts[2])), new Folder(Path.of("nowhere")), config);
        return wishes.identity() + new NumericalPoints(Lexer.within("in", parts[3], 1, 1)).fileName();
    }

    private static Yaml yaml(String text) {
        return Yaml.read("in", new StringReader(text));
    }
}
