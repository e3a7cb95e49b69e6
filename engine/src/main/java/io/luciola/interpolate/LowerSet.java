package io.luciola.interpolate;

import io.luciola.poly.MonomialIndex;
import io.luciola.poly.Support;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Monomials that come with all their divisors, in the order of a support, each linked to its neighbours. */
public final class LowerSet {
    private final Support monomials;
    private final MonomialIndex index;
    private final int[][] below;
    private final int[][] above;

    private LowerSet(Support monomials) {
        this.monomials = monomials;
        this.index = new MonomialIndex(monomials.variables());
        below = new int[monomials.variables()][monomials.size()];
        above = new int[monomials.variables()][monomials.size()];
        for (int[] links : above) {
            Arrays.fill(links, -1);
        }
        for (int member = 0; member < monomials.size(); member++) {
            link(member);
        }
    }

    /**
     * Returns the monomials of some supports with their divisors, unless those are more than a limit.
     *
     * @param strides for each variable a divisor of its exponents, in which the members count them
     */
    public static Optional<LowerSet> closure(List<Support> supports, int[] strides, int limit) {
        MonomialIndex all = new MonomialIndex(supports.get(0).variables());
        supports.forEach(support -> all.addAll(support, strides));

        for (int next = 0; next < all.size() && all.size() <= limit; next++) {
            addDivisors(all.monomial(next), all);
        }
        return all.size() > limit ? Optional.empty() : Optional.of(new LowerSet(all.support(all.sorted(any -> true))));
    }

    private static void addDivisors(int[] monomial, MonomialIndex all) {
        for (int v = 0; v < monomial.length; v++) {
            if (--monomial[v] >= 0) {
                all.add(monomial);
            }
            monomial[v]++;
        }
    }

    private void link(int member) {
        int[] monomial = monomials.monomial(member);
        index.add(monomial);
        for (int v = 0; v < monomial.length; v++) {
            below[v][member] = --monomial[v] < 0 ? -1 : index.find(monomial);
            if (monomial[v]++ >= 0) {
                above[v][below[v][member]] = member;
            }
        }
    }

    public Support monomials() {
        return monomials;
    }

    public int size() {
        return monomials.size();
    }

    public int indexOf(int[] monomial) {
        return index.find(monomial);
    }

    /** Returns the member with one power of a variable less, or -1. */
    public int below(int member, int variable) {
        return below[variable][member];
    }

    /** Returns the member with one power of a variable more, or -1. */
    public int above(int member, int variable) {
        return above[variable][member];
    }
}
