package io.luciola.kira;

import io.luciola.api.InputException;
import io.luciola.field.Rational;
import io.luciola.linear.Integral;
import io.luciola.poly.Factor;
import io.luciola.poly.Polynomial;
import io.luciola.poly.RationalFunction;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Puts an invariant that was set to one back into coefficients, as their last variable.
 *
 * @param dimension that of the invariant
 * @param others those of the variables
 * @param propagators theirs, by family
 */
public record MassScale(String name, int dimension, List<Integer> others, Map<String, List<Integer>> propagators) {
    /** Returns the coefficient of a master in the rule for a target. */
    public RationalFunction restore(RationalFunction coefficient, Integral target, Integral master) {
        int variables = others.size() + 1;
        long missing = dimensionOf(target) - dimensionOf(master);
        List<Factor> factors = new ArrayList<>();
        for (Factor factor : withWholePowers(coefficient)) {
            Polynomial base = factor.base();
            IntSummaryStatistics weights = IntStream.range(0, base.terms())
                    .map(term -> weight(base, term))
                    .summaryStatistics();
            int whole = dimension > 0 ? weights.getMax() : weights.getMin();
            Polynomial.Builder restored = Polynomial.builder(variables);
            for (int term = 0; term < base.terms(); term++) {
                int[] monomial = new int[variables];
                for (int v = 0; v < others.size(); v++) {
                    monomial[v] = base.exponent(term, v);
                }
                monomial[others.size()] = power(whole - weight(base, term));
                restored.add(base.coefficient(term), monomial);
            }
            factors.add(new Factor(restored.build(), factor.exponent()));
            missing -= (long) whole * factor.exponent();
        }
        if (missing != 0) {
            factors.add(new Factor(Polynomial.variable(variables, others.size()), power(missing)));
        }
        return RationalFunction.of(variables, coefficient.scale(), factors);
    }

    void requireDimension(Integral integral) {
        if (propagators.getOrDefault(integral.family(), List.of()).size() != integral.indices().length) {
            throw new InputException("reconstruct_mass cannot tell the dimension of " + integral
                    + ", which is no integral of a family; leave out symbol_to_replace_by_one instead");
        }
    }

    /** Leaves out the measure, which all integrals of a rule share. */
    private long dimensionOf(Integral integral) {
        requireDimension(integral);
        List<Integer> lines = propagators.getOrDefault(integral.family(), List.of());
        return -IntStream.range(0, lines.size())
                .mapToLong(line -> (long) lines.get(line) * integral.indices()[line])
                .sum();
    }

    /** At s = 1, s - 4 m^2 has the factors 1 - 2 m and 1 + 2 m, which must be joined again. */
    private List<Factor> withWholePowers(RationalFunction function) {
        Map<Boolean, List<Factor>> split = function.factors().stream()
                .collect(Collectors.partitioningBy(factor -> IntStream.range(
                                0, factor.base().terms())
                        .allMatch(term -> (weight(factor.base(), term) - weight(factor.base(), 0)) % dimension == 0)));
        List<Factor> factors = new ArrayList<>(split.getOrDefault(true, List.of()));
        if (factors.size() < function.factors().size()) {
            RationalFunction rest =
                    RationalFunction.of(others.size(), Rational.ONE, split.getOrDefault(false, List.of()));
            factors.addAll(List.of(new Factor(rest.numerator(), 1), new Factor(rest.denominator(), -1)));
        }
        return factors;
    }

    private int weight(Polynomial polynomial, int term) {
        int weight = 0;
        for (int v = 0; v < others.size(); v++) {
            weight += others.get(v) * polynomial.exponent(term, v);
        }
        return weight;
    }

    private int power(long massDimension) {
        if (massDimension % dimension != 0) {
            throw new InputException(
                    "reconstruct_mass would need a root of " + name + "; check the mass dimensions of the equations");
        }
        return (int) (massDimension / dimension);
    }
}
