package io.luciola.kira;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Sorts the jobs of a file into reductions and exports, and refuses the keys that Luciola cannot honour. */
final class JobFile {
    private static final String SECTORS = "reduce_sectors";
    private static final String SYSTEM = "reduce_user_defined_system";
    private static final List<String> SOLVING = List.of("run_triangular", "run_back_substitution", "run_firefly");
    private static final List<String> HONOURED = List.of(
            "reduce",
            "sector_selection",
            "identities",
            "input_system",
            "select_integrals",
            "preferred_masters",
            "select_masters",
            "integral_ordering",
            "extra_relations",
            "numerical_points",
            "alt_dir",
            "run_initiate",
            "run_symmetries");

    /** They change how Kira works, and not what it finds. */
    private static final List<String> TUNING = List.of(
            "algebraic_reconstruction",
            "conditional",
            "create_denominator_database",
            "data_file",
            "factor_scan",
            "insert_prefactors",
            "iterative_reduction",
            "lorenz_invariance",
            "pyred_database",
            "reduce_automatic",
            "truncate_more",
            "truncate_more_dots",
            "truncate_sp",
            "weight_notation",
            "write_numerical_system");

    private static final Map<String, String> REFUSED = new TreeMap<>(Map.of(
            "amplitude_translate", "use 'luciola insert' for amplitudes",
            "check_masters", "name them as preferred_masters, and compare the list of masters",
            "generate_input", "use --equations-out",
            "select_masters_reduction", "without it the rules have all masters",
            "set_zero_sectors", "list the sectors as zero_sectors of their family",
            "symbols_2_nums", "use --set",
            "dgl", "Luciola does not derive differential equations",
            "merge", "Luciola has no databases to merge"));

    final List<Yaml.Fields> reductions = new ArrayList<>();
    final Map<Yaml.Fields, Export.Kind> exports = new LinkedHashMap<>();
    final List<Yaml.Fields> earlierExports = new ArrayList<>();
    private boolean hasSystem;
    private boolean hasSectors;

    JobFile(Yaml file) {
        List<String> options = Stream.of(SOLVING, HONOURED, TUNING, REFUSED.keySet())
                .flatMap(Collection::stream)
                .toList();
        List<String> kinds = new ArrayList<>(List.of(SECTORS, SYSTEM));
        Arrays.stream(Export.Kind.values()).forEach(kind -> kinds.add(kind.key));
        Yaml jobs = file.fields("jobs").get("jobs");
        for (Yaml job : jobs.items()) {
            Yaml.Fields item =
                    job.fields(Stream.concat(kinds.stream(), options.stream()).toList());
            REFUSED.forEach(item::refuse);
            if (Collections.disjoint(item.values().keySet(), kinds)) {
                throw job.error("expected one of the jobs " + String.join(", ", kinds));
            }
            for (Export.Kind kind : Export.Kind.values()) {
                item.find(kind.key)
                        .ifPresent(export -> exports.put(export.fields("target", "reconstruct_mass", "alt_dir"), kind));
            }
            Stream.of(SECTORS, SYSTEM)
                    .forEach(kind -> item.find(kind).ifPresent(step -> addReduction(kind, step.fields(options), item)));
        }
        if (reductions.isEmpty() && exports.isEmpty()) {
            throw jobs.error("there is no job");
        }
        if ((hasSystem && hasSectors)
                || (hasSystem && reductions.size() > 1 && all("input_system").size() > 1)) {
            throw jobs.error("a user-defined system needs a job file of its own");
        }
    }

    /** Some users indent the options of a job beside its name, and not below it. */
    private void addReduction(String kind, Yaml.Fields step, Yaml.Fields beside) {
        beside.values().forEach(step.values()::putIfAbsent);
        REFUSED.forEach(step::refuse);
        step.find("select_integrals")
                .ifPresent(selection -> selection
                        .fields(
                                "select_mandatory_list",
                                "select_mandatory_recursively",
                                "select_masters",
                                "preferred_masters")
                        .values()
                        .forEach(step.values()::putIfAbsent));
        step.find("select_masters").ifPresent(file -> step.values().putIfAbsent("preferred_masters", file));
        if (kind.equals(SYSTEM)) {
            step.get("input_system");
        } else if (step.isOn("input_system")) {
            throw step.get("input_system").error("input_system belongs to " + SYSTEM);
        }
        hasSystem |= kind.equals(SYSTEM);
        hasSectors |= kind.equals(SECTORS);
        reductions.add(step);
    }

    /** Takes over the reductions of another file, for exports that have none. */
    void continueFrom(JobFile earlier) {
        reductions.addAll(earlier.reductions);
        earlierExports.addAll(earlier.exports.keySet());
    }

    /** Returns the values of a key in all reductions. */
    List<Yaml> all(String key) {
        return reductions.stream()
                .filter(step -> step.isOn(key))
                .map(step -> step.get(key))
                .toList();
    }

    /** Returns the value of a key. The reductions of a file are done as one, so they must agree on it. */
    Optional<Yaml> one(String key) {
        List<Yaml> values = all(key);
        for (Yaml value : values.subList(Math.min(1, values.size()), values.size())) {
            if (!value.isText()
                    || !values.get(0).isText()
                    || !value.text().equals(values.get(0).text())) {
                throw value.error("the reductions of this file differ in " + key + "; give each a job file of its own");
            }
        }
        return values.stream().findFirst();
    }

    /** Tells whether it asks for more than the masters, or values at some points. */
    boolean wantsRules() {
        boolean saysWhatToRun = reductions.stream()
                .anyMatch(step -> step.values().keySet().stream().anyMatch(key -> key.startsWith("run_")));
        boolean solves = !saysWhatToRun || SOLVING.stream().anyMatch(key -> !all(key).isEmpty());
        return !exports.isEmpty() || (solves && all("numerical_points").isEmpty());
    }
}
