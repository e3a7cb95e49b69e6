package io.luciola.ibp;

import io.luciola.circuit.Scalars;
import io.luciola.linear.Integral;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Expresses the integrals of a sector by those of another with the same graph polynomials, or of itself. Integrals with
 * numerators need a shift of the momenta, which does not always exist.
 */
final class Mapping {
    final Sector target;
    private final Sector source;
    private final int[] image;
    private final int @Nullable [][] forms;
    private final Map<Integral, Map<Integral, Integer>> numerators = new HashMap<>();

    /** Takes the lines of the two sectors in corresponding orders. */
    Mapping(Sector source, int[] order, Sector target, int[] targetOrder) {
        this.source = source;
        this.target = target;
        this.image = new int[source.family().size()];
        for (int i = 0; i < order.length; i++) {
            image[order[i]] = targetOrder[i];
        }
        this.forms = Shift.forms(source, target.family(), image);
    }

    boolean carriesNumerators() {
        return forms != null;
    }

    /** Tells whether it is valid, given which sectors vanish. Users may declare zeros that no symmetry respects. */
    boolean holds(Predicate<Sector> isZero) {
        List<Sector> declared = new ArrayList<>();
        if (!source.family().topology().zeros().isEmpty()
                || !target.family().topology().zeros().isEmpty()) {
            source.forEachSubsector(declared::add);
        }
        return declared.stream().allMatch(sector -> isZero.test(sector) == isZero.test(imageOf(sector)))
                && (carriesNumerators() || holdsWithoutShift());
    }

    /** The graph polynomials know neither which way energy flows, nor at even loop orders the sign of the metric. */
    private boolean holdsWithoutShift() {
        return new Cut(source.family()).allowsExchanges()
                && Arrays.stream(source.positions())
                        .allMatch(line -> source.family().hasNegativeSquare(line)
                                == target.family().hasNegativeSquare(image[line]));
    }

    private Sector imageOf(Sector subsector) {
        return new Sector(
                target.family(),
                Arrays.stream(subsector.positions())
                        .mapToLong(line -> 1L << image[line])
                        .sum());
    }

    /** Shows the terms that an integral equals: their indices, in an array of their own, and their coefficients. */
    void apply(int[] indices, ObjIntConsumer<int[]> visitor) {
        int[] lines = new int[indices.length];
        int[] others = new int[indices.length];
        for (int line = 0; line < indices.length; line++) {
            if (source.has(line)) {
                lines[image[line]] = indices[line];
            } else {
                others[line] = indices[line];
            }
        }
        expand(others).forEach((monomial, coefficient) -> {
            int[] sum = monomial.indices().clone();
            for (int line = 0; line < sum.length; line++) {
                sum[line] += lines[line];
            }
            visitor.accept(sum, coefficient);
        });
    }

    /** Returns a product of numerators as a polynomial in the target's propagators, with negative exponents. */
    private Map<Integral, Integer> expand(int[] indices) {
        Scalars scalars = target.family().scalars;
        Integral product = new Integral("", indices);
        int line = 0;
        while (line < indices.length && indices[line] == 0) {
            line++;
        }
        Map<Integral, Integer> sum = line == indices.length ? Map.of(product, scalars.one) : numerators.get(product);
        if (sum == null) {
            int[] fewer = indices.clone();
            fewer[line]++;
            sum = multiply(expand(fewer), Objects.requireNonNull(forms)[line], scalars);
            numerators.put(product, sum);
        }
        return sum;
    }

    private static Map<Integral, Integer> multiply(Map<Integral, Integer> polynomial, int[] form, Scalars scalars) {
        Map<Integral, Integer> product = new LinkedHashMap<>();
        polynomial.forEach((monomial, coefficient) -> {
            for (int line = 0; line < form.length; line++) {
                if (form[line] != scalars.zero) {
                    int[] indices = monomial.indices().clone();
                    if (line < indices.length) {
                        indices[line]--;
                    }
                    product.merge(new Integral("", indices), scalars.multiply(coefficient, form[line]), scalars::add);
                }
            }
        });
        product.values().removeIf(coefficient -> coefficient == scalars.zero);
        return product;
    }
}
