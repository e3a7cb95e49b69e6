package io.luciola.linear;

import io.luciola.field.Rational;
import io.luciola.probe.Portable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Integrals that a system has been solved for, numerically. */
public final class Targets {
    private final List<Integral> targets;
    private final List<String> variables;
    private final List<Integral> unreduced = new ArrayList<>();
    private final List<Integral> unmentioned = new ArrayList<>();
    private final Map<String, List<Integral>> rules = new LinkedHashMap<>();
    private final Reducer reducer;

    public Targets(
            LinearSystem system,
            List<String> variables,
            List<Integral> targets,
            IntegralOrder order,
            Consumer<String> activity) {
        this.targets = targets;
        this.variables = variables;
        Set<Integral> unknown =
                targets.stream().filter(target -> !system.mentions(target)).collect(Collectors.toSet());
        int one = system.builder().constant(Rational.ONE);
        reducer = Reducer.of(
                system,
                variables.size(),
                targets.stream().map(target -> Map.of(target, one)).toList(),
                order,
                activity);
        Set<Integral> preferred = new HashSet<>(order.preferred());
        List<List<Integral>> masters = reducer.masters();
        for (int i = 0; i < targets.size(); i++) {
            Integral target = targets.get(i);
            if (!masters.get(i).contains(target)) {
                rules.put(target.toString(), masters.get(i));
            } else if (unknown.contains(target)) {
                unmentioned.add(target);
            } else if (!preferred.contains(target)) {
                unreduced.add(target);
            }
        }
    }

    /** Returns the masters, with the targets that have no rule, from the simplest on. */
    public List<Integral> masters() {
        return reducer.allMasters();
    }

    /** Takes the caller's word that nobody expects a rule for a target that stays as it is. */
    public Targets withTrueMasters() {
        unreduced.clear();
        return this;
    }

    public Reduction reduction() {
        Portable blackBox =
                reducer.blackBox(i -> rules.containsKey(targets.get(i).toString()));
        return new Reduction(variables, rules, masters(), unreduced, unmentioned, blackBox);
    }
}
