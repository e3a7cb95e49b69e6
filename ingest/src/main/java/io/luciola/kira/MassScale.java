package io.luciola.kira;

import io.luciola.api.InputException;
import io.luciola.linear.Integral;
import io.luciola.poly.Factor;
import io.luciola.poly.Polynomial;
import io.luciola.poly.RationalFunction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Puts an invariant that was set to one back into coefficients, as their last variable.
 *
 * @param dimension that of the invariant
 * @param others those of the variables
 */
public record MassScale(String name, int dimension, List<Integer> others) {
    /** Returns the coefficient of a master in the rule for a target. */
    public RationalFunction restore(RationalFunction coefficient, Integral target, Integral master) {
        int variables = others.size() + 1;
        long missing = 2L
                * (Arrays.stream(master.indices()).sum()
                        - Arrays.stream(target.indices()).sum());
        List<Factor> factors = new ArrayList<>();
        for (Factor factor : coefficient.factors()) {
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
