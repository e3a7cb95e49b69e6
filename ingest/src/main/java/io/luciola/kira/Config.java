package io.luciola.kira;

import io.luciola.api.InputException;
import io.luciola.circuit.Scalars;
import io.luciola.field.Rational;
import io.luciola.ibp.Dimensions;
import io.luciola.ibp.Family;
import io.luciola.linear.Inputs;
import io.luciola.linear.Integral;
import io.luciola.text.Lexer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The folder {@code config}: the kinematics and the families, with the variables that are left of them. */
final class Config {
    final Inputs inputs;
    final List<Family> families;
    private final KinematicsFile kinematics;
    private final Yaml familiesFile;
    private final Set<String> fixed;
    private final Scalars scalars;
    private final Map<String, Integer> values = new LinkedHashMap<>();

    Config(Yaml kinematicsFile, Yaml familiesFile, Inputs.Options options) {
        this.kinematics = new KinematicsFile(kinematicsFile);
        this.familiesFile = familiesFile;
        this.fixed = options.settings().keySet();
        Map<String, String> settings = new LinkedHashMap<>();
        kinematics.unit().ifPresent(unit -> settings.put(unit, "1"));
        settings.putAll(options.settings());
        List<String> variables = variables(options, settings);
        this.inputs = new Inputs(new Inputs.Options(variables, settings, options.maxDegree()));
        inputs.scope().closed("is not among the kinematic_invariants");
        this.scalars = new Scalars(inputs.builder());
        variables.forEach(name -> values.put(name, scalars.variable(values.size())));
        Symbols symbols = new Symbols(scalars, values, options.maxDegree());
        settings.forEach(
                (name, text) -> values.put(name, symbols.scalar(Lexer.within("the value of " + name, text, 1, 1))));
        this.families = FamiliesFile.read(familiesFile, symbols, kinematics.read(symbols));
    }

    private List<String> variables(Inputs.Options options, Map<String, String> settings) {
        Set<String> declared = kinematics.dimensions().keySet();
        for (String name : settings.keySet()) {
            if (!declared.contains(name)) {
                throw new InputException(
                        "--set " + name + ": the project has no such variable; it has " + String.join(", ", declared));
            }
        }
        // A setting may bring in a new variable, as d=4-2*ep does.
        Stream<String> added =
                new Inputs(new Inputs.Options(List.of(), settings, options.maxDegree())).scope().variables().stream();
        List<String> free = Stream.concat(added.filter(name -> !declared.contains(name)), declared.stream())
                .filter(name -> !settings.containsKey(name))
                .toList();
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
            if (fixed.stream().anyMatch(name -> dimensions.getOrDefault(name, 0) != 0)) {
                throw request.error("reconstruct_mass cannot restore " + unit
                        + " once --set has fixed a variable with a dimension");
            }
            Map<String, List<Integer>> propagators = Dimensions.of(families, inDoubledUnits(dimensions))
                    .filter(found -> dimensions.getOrDefault(unit, 0) != 0)
                    .orElseThrow(() -> request.error("reconstruct_mass needs a mass dimension for " + unit
                            + ", and one for each propagator and scalar product; check those of"
                            + " the kinematic_invariants"));
            return new MassScale(
                    unit,
                    dimensions.getOrDefault(unit, 0),
                    inputs.scope().variables().stream()
                            .map(name -> dimensions.getOrDefault(name, 0))
                            .toList(),
                    propagators);
        });
    }

    private List<Family> inDoubledUnits(Map<String, Integer> dimensions) {
        Map<String, Integer> doubled = new LinkedHashMap<>(values);
        doubled.replaceAll((name, value) ->
                scalars.multiply(value, scalars.of(Rational.of(2).pow(dimensions.getOrDefault(name, 0)))));
        Symbols symbols = new Symbols(scalars, doubled, inputs.maxDegree());
        return FamiliesFile.read(familiesFile, symbols, kinematics.read(symbols));
    }

    /** Tells whether --set has fixed d to an integer, at which identities lose their leading terms. */
    boolean hasIntegerDimension() {
        Rational fixed = inputs.builder().constantValue(values.getOrDefault(KinematicsFile.DIMENSION, scalars.zero));
        return fixed != null && fixed.isInteger();
    }
}
