package io.luciola.kira;

import io.luciola.ibp.Kinematics;
import io.luciola.ibp.Matrices;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads {@code kinematics.yaml}. */
final class KinematicsFile {
    static final String DIMENSION = "d";
    private static final int MOST_MOMENTA = 16;

    /** The kinematics, and every external momentum as a combination of the independent ones. */
    record Legs(Kinematics kinematics, Map<String, int[]> momenta, int independent) {}

    private final Yaml.Fields fields;
    private final Map<String, Integer> dimensions = new LinkedHashMap<>(Map.of(DIMENSION, 0));

    KinematicsFile(Yaml file) {
        fields = file.fields("kinematics")
                .get("kinematics")
                .fields(
                        "incoming_momenta",
                        "outgoing_momenta",
                        "momentum_conservation",
                        "kinematic_invariants",
                        "scalarproduct_rules",
                        "symbol_to_replace_by_one");
        for (Yaml entry : fields.list("kinematic_invariants")) {
            List<Yaml> pair = entry.items(2, "[name, mass dimension]");
            String name = Symbols.name(pair.get(0));
            if (dimensions.put(name, pair.get(1).integer(-99, 99)) != null) {
                throw entry.error(
                        name.equals(DIMENSION)
                                ? "d is the dimension of space-time, and is not declared"
                                : name + " is declared twice");
            }
        }
    }

    /** Returns the mass dimension of d and of each invariant. */
    Map<String, Integer> dimensions() {
        return dimensions;
    }

    /** Returns the invariant that is set to one. */
    Optional<String> unit() {
        return fields.find("symbol_to_replace_by_one")
                .filter(value -> !value.items().isEmpty())
                .map(value -> {
                    String name = Symbols.name(value.items(1, "one invariant").get(0));
                    if (!dimensions.containsKey(name) || name.equals(DIMENSION)) {
                        throw value.error(name + " is not among the kinematic_invariants");
                    }
                    return name;
                });
    }

    Legs read(Symbols symbols) {
        Set<String> names = new LinkedHashSet<>();
        Stream.of("incoming_momenta", "outgoing_momenta")
                .flatMap(key -> fields.list(key).stream())
                .forEach(name -> names.add(symbols.momentumName(name)));
        if (names.size() > MOST_MOMENTA) {
            throw fields.map().error("there are more than " + MOST_MOMENTA + " external momenta");
        }
        List<Yaml> conservation = fields.isOn("momentum_conservation")
                ? fields.get("momentum_conservation").items(2, "[momentum, what it equals]")
                : List.of();
        conservation.stream().limit(1).forEach(name -> names.remove(symbols.momentumName(name)));
        List<String> independent = List.copyOf(names);
        int size = independent.size();
        Map<String, int[]> momenta = new LinkedHashMap<>();
        independent.forEach(name -> momenta.put(name, Matrices.unit(symbols.scalars, size, momenta.size())));
        if (!conservation.isEmpty()) {
            momenta.put(Symbols.name(conservation.get(0)), symbols.momentum(conservation.get(1), momenta, size));
        }
        List<Kinematics.Rule> rules = new ArrayList<>();
        for (Yaml entry : fields.list("scalarproduct_rules")) {
            List<Yaml> rule = entry.items(2, "[[momentum, momentum], value]");
            List<Yaml> factors = rule.get(0).items(2, "[momentum, momentum]");
            rules.add(new Kinematics.Rule(
                    symbols.momentum(factors.get(0), momenta, size),
                    symbols.momentum(factors.get(1), momenta, size),
                    symbols.product(rule.get(1), Map.of(), 0).constant()));
        }
        Kinematics kinematics = fields.find("scalarproduct_rules")
                .orElse(fields.map())
                .explaining(() -> new Kinematics(
                        symbols.scalars,
                        symbols.invariant(DIMENSION),
                        independent,
                        List.copyOf(momenta.values()),
                        rules));
        return new Legs(kinematics, momenta, size);
    }
}
