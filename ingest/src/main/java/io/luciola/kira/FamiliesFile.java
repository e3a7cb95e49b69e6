package io.luciola.kira;

import io.luciola.circuit.Scalars;
import io.luciola.ibp.Family;
import io.luciola.ibp.Matrices;
import io.luciola.ibp.Propagator;
import io.luciola.linear.Integral;
import io.luciola.linear.PreferredMasters;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads {@code integralfamilies.yaml}. */
final class FamiliesFile {
    private static final int MOST_LOOPS = 7;

    private final Symbols symbols;
    private final Scalars scalars;
    private final KinematicsFile.Legs legs;
    private final List<String> loops = new ArrayList<>();
    private final Map<String, int[]> momenta = new LinkedHashMap<>();

    private FamiliesFile(Symbols symbols, KinematicsFile.Legs legs) {
        this.symbols = symbols;
        this.scalars = symbols.scalars;
        this.legs = legs;
    }

    static List<Family> read(Yaml file, Symbols symbols, KinematicsFile.Legs legs) {
        Map<String, Family> families = new LinkedHashMap<>();
        for (Yaml entry :
                file.fields("integralfamilies").get("integralfamilies").items()) {
            Family family = new FamiliesFile(symbols, legs).family(entry);
            if (families.put(family.name(), family) != null) {
                throw entry.error("the family " + family.name() + " is defined twice");
            }
        }
        if (families.isEmpty()) {
            throw file.error("there is no family");
        }
        return List.copyOf(families.values());
    }

    /** Reads a number, or {@code b} and a digit for each propagator from the first on. */
    static long sector(Yaml value, int propagators) {
        String text = value.text();
        if (text.matches("b[01]+") && text.length() == propagators + 1) {
            return Long.parseLong(new StringBuilder(text.substring(1)).reverse().toString(), 2);
        }
        if (text.matches("\\d{1,10}") && Long.parseLong(text) >> propagators == 0) {
            return Long.parseLong(text);
        }
        throw value.error("'" + text + "' is no sector of " + propagators + " propagators: write a number below "
                + (1L << propagators) + ", or b and " + propagators + " binary digits");
    }

    private Family family(Yaml entry) {
        Yaml.Fields fields = entry.fields(
                "name",
                "loop_momenta",
                "propagators",
                "top_level_sectors",
                "cut_propagators",
                "zero_sectors",
                "permutation",
                "permutation_option",
                "magic_relations",
                "symbolic_ibp");
        fields.refuse("magic_relations", "remove it, and name the sectors that give such relations under 'reduce'");
        fields.refuse("symbolic_ibp", "indices must be integers");
        String name = Symbols.name(fields.get("name"));
        if (name.equals(Integral.WEIGHTS) || name.equals(PreferredMasters.COMBINATIONS) || name.contains("[")) {
            throw fields.get("name").error("a family cannot be called " + name);
        }
        declare(fields.get("loop_momenta"));
        List<Yaml> listed = fields.get("propagators").items();
        int size = listed.size();
        if (size > Family.MOST_PROPAGATORS) {
            throw fields.get("propagators").error("a family has at most " + Family.MOST_PROPAGATORS + " propagators");
        }
        List<Propagator> propagators = listed.stream().map(this::propagator).toList();
        Family.Topology topology = new Family.Topology(
                fields.list("top_level_sectors").stream()
                        .map(value -> sector(value, size))
                        .toList(),
                fields.list("cut_propagators").stream()
                        .mapToLong(value -> 1L << (value.integer(1, size) - 1))
                        .reduce(0, (a, b) -> a | b),
                fields.list("zero_sectors").stream()
                        .map(value -> sector(value, size))
                        .toList());
        return fields.get("propagators")
                .explaining(() -> new Family(name, legs.kinematics(), loops, propagators, topology));
    }

    private void declare(Yaml loopMomenta) {
        if (loopMomenta.items().isEmpty() || loopMomenta.items().size() > MOST_LOOPS) {
            throw loopMomenta.error("a family has from 1 to " + MOST_LOOPS + " loop momenta");
        }
        for (Yaml value : loopMomenta.items()) {
            String name = symbols.momentumName(value);
            if (loops.contains(name) || legs.momenta().containsKey(name)) {
                throw value.error("there is a momentum " + name + " already");
            }
            loops.add(name);
        }
        loops.forEach(name -> momenta.put(name, Matrices.unit(scalars, size(), momenta.size())));
        legs.momenta().forEach((name, external) -> {
            int[] momentum = scalars.zeros(size());
            System.arraycopy(external, 0, momentum, loops.size(), external.length);
            momenta.put(name, momentum);
        });
    }

    private int size() {
        return loops.size() + legs.independent();
    }

    private Propagator propagator(Yaml entry) {
        List<Yaml> pair = (entry.isMap() ? entry.fields("bilinear").get("bilinear") : entry)
                .items(2, entry.isMap() ? "[[momentum, momentum], squared mass]" : "[momentum, squared mass]");
        int constant = scalars.negate(symbols.product(pair.get(1), Map.of(), 0).constant());
        if (entry.isMap()) {
            List<Yaml> factors = pair.get(0).items(2, "[momentum, momentum]");
            return Propagator.of(
                    scalars,
                    loops.size(),
                    Matrices.product(
                            scalars,
                            symbols.momentum(factors.get(0), momenta, size()),
                            symbols.momentum(factors.get(1), momenta, size())),
                    constant);
        }
        Symbols.Quadratic written = symbols.quadratic(pair.get(0), momenta, size());
        if (symbols.isZero(written.linear())) {
            return Propagator.of(scalars, loops.size(), written.matrix(), scalars.add(written.constant(), constant));
        }
        if (!symbols.isZero(written.matrix()) || written.constant() != scalars.zero) {
            throw pair.get(0).error("'" + pair.get(0).text() + "' is neither a momentum nor a sum of scalar products");
        }
        return Propagator.squared(scalars, written.linear(), constant);
    }
}
