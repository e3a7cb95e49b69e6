package io.luciola.kira;

import io.luciola.api.InputException;
import io.luciola.circuit.Scalars;
import io.luciola.field.Rational;
import io.luciola.ibp.Family;
import io.luciola.ibp.Kinematics;
import io.luciola.linear.Inputs;
import io.luciola.linear.Integral;
import io.luciola.text.Lexer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The folder {@code config}: the kinematics and the families, with the variables that are left of them. */
final class Config {
    final Inputs inputs;
    final List<Family> families;
    private final KinematicsFile kinematics;
    private final Yaml familiesFile;
    private final Scalars scalars;
    private final Map<String, Integer> values = new LinkedHashMap<>();
    private final Kinematics solved;

    Config(Yaml kinematicsFile, Yaml familiesFile, Inputs.Options options) {
        this.kinematics = new KinematicsFile(kinematicsFile);
        this.familiesFile = familiesFile;
        Map<String, String> settings = new LinkedHashMap<>();
        kinematics.unit().ifPresent(unit -> settings.put(unit, "1"));
        settings.putAll(options.settings());
        List<String> variables = variables(options, settings.keySet());
        this.inputs = new Inputs(new Inputs.Options(variables, settings, options.maxDegree()));
        inputs.scope().closed("is not among the kinematic_invariants");
        this.scalars = new Scalars(inputs.builder());
        variables.forEach(name -> values.put(name, scalars.variable(values.size())));
        Symbols symbols = new Symbols(scalars, values, options.maxDegree());
        settings.forEach(
                (name, text) -> values.put(name, symbols.scalar(Lexer.within("the value of " + name, text, 1, 1))));
        KinematicsFile.Legs legs = kinematics.read(symbols);
        this.solved = legs.kinematics();
        this.families = FamiliesFile.read(familiesFile, symbols, legs);
    }

    private List<String> variables(Inputs.Options options, Set<String> fixed) {
        Set<String> declared = kinematics.dimensions().keySet();
        for (String name : fixed) {
            if (!declared.contains(name)) {
                throw new InputException(
                        "--set " + name + ": the project has no such variable; it has " + String.join(", ", declared));
            }
        }
        List<String> free =
                declared.stream().filter(name -> !fixed.contains(name)).toList();
        if (!options.variables().isEmpty() && !Set.copyOf(options.variables()).equals(Set.copyOf(free))) {
            throw new InputException("--vars must name just the variables of the project: " + String.join(",", free));
        }
        return options.variables().isEmpty() ? free : options.variables();
    }

    Family family(Yaml name) {
        return families.stream()
                .filter(family -> family.name().equals(name.text()))
                .findFirst()
                .orElseThrow(() -> name.error(unknown(name.text())));
    }

    /** Returns what is wrong with an integral, if anything is. */
    Optional<String> fault(Integral integral) {
        for (Family family : families) {
            if (family.name().equals(integral.family())) {
                if (integral.indices().length != family.size()) {
                    return Optional.of(integral + " needs " + family.size() + " indices");
                }
                return integral.dots() > Range.MOST || integral.numerators() > Range.MOST
                        ? Optional.of(integral + " exceeds the limit of " + Range.MOST + " dots or numerators")
                        : Optional.empty();
            }
        }
        return Optional.of(unknown(integral.family()));
    }

    private String unknown(String family) {
        return "there is no family " + family + "; " + familiesFile.file() + " has "
                + families.stream().map(Family::name).collect(Collectors.joining(", "));
    }

    /** Returns how to restore the invariant that is set to one, if there is one. */
    Optional<MassScale> massScale(Yaml request) {
        return kinematics.unit().map(unit -> {
            Map<String, Integer> dimensions = kinematics.dimensions();
            if (values.size() != inputs.scope().variables().size() + 1
                    || values.getOrDefault(unit, scalars.zero) != scalars.one) {
                throw request.error("reconstruct_mass cannot restore " + unit + " once --set has fixed a variable");
            }
            if (dimensions.getOrDefault(unit, 0) == 0 || !scales(dimensions)) {
                throw request.error("reconstruct_mass needs a mass dimension for " + unit
                        + ", and the dimension 2 for every propagator and scalar product;"
                        + " check those of the kinematic_invariants");
            }
            return new MassScale(
                    unit,
                    dimensions.getOrDefault(unit, 0),
                    inputs.scope().variables().stream()
                            .map(name -> dimensions.getOrDefault(name, 0))
                            .toList());
        });
    }

    /** Doubles the unit of mass, and looks whether all that should have the dimension 2 grows fourfold. */
    private boolean scales(Map<String, Integer> dimensions) {
        Map<String, Integer> doubled = new LinkedHashMap<>(values);
        doubled.replaceAll((name, value) ->
                scalars.multiply(value, scalars.of(Rational.of(2).pow(dimensions.getOrDefault(name, 0)))));
        Symbols symbols = new Symbols(scalars, doubled, inputs.maxDegree());
        KinematicsFile.Legs legs = kinematics.read(symbols);
        List<Family> scaled = FamiliesFile.read(familiesFile, symbols, legs);
        int four = scalars.of(4);
        return legs.kinematics().isMultiple(four, solved)
                && IntStream.range(0, families.size())
                        .allMatch(i -> scaled.get(i).isMultiple(four, families.get(i)));
    }
}
