package io.luciola.circuit;

import io.luciola.field.Rational;
import java.util.Arrays;
import java.util.List;

/** Horner's rule in many atoms, taking out first the atoms that most terms of a sum have. */
final class Horner {
    /** Bounds the recursion. Terms that agree in more factors than this repeat the rest. */
    private static final int MAX_DEPTH = 100;

    /** A coefficient times powers, each a {@code long} with the atom above the positive exponent. */
    static final class Term implements Comparable<Term> {
        private final Rational coefficient;
        private long[] factors;

        Term(Rational coefficient, long[] factors) {
            this.coefficient = coefficient;
            this.factors = factors;
        }

        /** Encodes a power of a node. The atom is twice the node, plus one for its inverse. */
        static long factor(int node, int exponent) {
            return pack(2 * node + (exponent < 0 ? 1 : 0), Math.abs(exponent));
        }

        @Override
        public int compareTo(Term other) {
            return Arrays.compare(factors, other.factors);
        }
    }

    private final CircuitBuilder target;
    private final int[] handles;
    private final int[] tally; // by atom: its count and then its rank in the current sum, and 0 between sums
    private int[] atomsByRank = new int[0];

    /** Writes to a builder in which {@code handles} will hold each node before a sum uses it as an atom. */
    Horner(CircuitBuilder target, int[] handles) {
        this.target = target;
        this.handles = handles;
        this.tally = new int[2 * handles.length];
    }

    /** Records a sum and returns its handle. The terms are used up. */
    int sum(List<Term> terms) {
        rankAtoms(terms);
        for (Term term : terms) {
            term.factors = byRank(term.factors);
        }
        for (int atom : atomsByRank) {
            tally[atom] = 0;
        }
        Term[] sorted = terms.toArray(new Term[0]);
        Arrays.sort(sorted);
        return sum(sorted, 0, mergeAlike(sorted), 0);
    }

    /** Returns how many terms are left. The builder would keep every partial sum of their coefficients. */
    private static int mergeAlike(Term[] sorted) {
        int count = 0;
        for (Term term : sorted) {
            if (count > 0 && sorted[count - 1].compareTo(term) == 0) {
                sorted[count - 1] = new Term(sorted[count - 1].coefficient.add(term.coefficient), term.factors);
            } else {
                sorted[count++] = term;
            }
        }
        return count;
    }

    private void rankAtoms(List<Term> terms) {
        IntList atoms = new IntList();
        for (Term term : terms) {
            count(term, atoms);
        }
        long[] commonestFirst = new long[atoms.size()];
        for (int i = 0; i < commonestFirst.length; i++) {
            commonestFirst[i] = pack(-tally[atoms.get(i)], atoms.get(i));
        }
        Arrays.sort(commonestFirst);
        atomsByRank = new int[commonestFirst.length];
        for (int rank = 0; rank < atomsByRank.length; rank++) {
            atomsByRank[rank] = (int) commonestFirst[rank];
            tally[atomsByRank[rank]] = rank;
        }
    }

    private void count(Term term, IntList atoms) {
        for (long factor : term.factors) {
            if (tally[atom(factor)]++ == 0) {
                atoms.add(atom(factor));
            }
        }
    }

    /** Replaces the atoms by their ranks, sorts them, and merges the powers of each. */
    private long[] byRank(long[] factors) {
        for (int i = 0; i < factors.length; i++) {
            factors[i] = pack(tally[atom(factors[i])], exponent(factors[i]));
        }
        Arrays.sort(factors);
        int count = 0;
        for (long factor : factors) {
            long previous = count == 0 ? -1 : factors[count - 1];
            if (atom(previous) == atom(factor) && exponent(previous) <= Integer.MAX_VALUE - exponent(factor)) {
                factors[count - 1] += exponent(factor);
            } else {
                factors[count++] = factor;
            }
        }
        return count == factors.length ? factors : Arrays.copyOf(factors, count);
    }

    /** Sums a range of terms without their first {@code depth} factors, in which they agree. */
    private int sum(Term[] terms, int from, int to, int depth) {
        int total = -1;
        for (int start = from; start < to; ) {
            long[] factors = terms[start].factors;
            int end = start + 1;
            if (depth < Math.min(factors.length, MAX_DEPTH)) {
                while (end < to && atom(terms[end].factors[depth]) == atom(factors[depth])) {
                    end++;
                }
            }
            int part = end - start == 1 ? product(terms[start], depth) : polynomial(terms, start, end, depth);
            total = start == from ? part : target.add(total, part);
            start = end;
        }
        return total;
    }

    /** Sums terms whose next factors are ascending powers of one atom. */
    private int polynomial(Term[] terms, int from, int to, int depth) {
        int base = handle(terms[from].factors[depth]);
        int value = -1;
        int degree = 0;
        for (int end = to; end > from; ) {
            long factor = terms[end - 1].factors[depth];
            int start = end - 1;
            while (start > from && terms[start - 1].factors[depth] == factor) {
                start--;
            }
            int row = sum(terms, start, end, depth + 1);
            value = end == to ? row : target.add(timesPower(value, base, degree - exponent(factor)), row);
            degree = exponent(factor);
            end = start;
        }
        return timesPower(value, base, degree);
    }

    private int product(Term term, int depth) {
        int value = target.constant(term.coefficient);
        for (int i = term.factors.length - 1; i >= depth; i--) {
            value = timesPower(value, handle(term.factors[i]), exponent(term.factors[i]));
        }
        return value;
    }

    private int timesPower(int value, int base, int exponent) {
        return target.multiply(value, target.power(base, exponent));
    }

    private int handle(long rankedFactor) {
        int atom = atomsByRank[atom(rankedFactor)];
        return atom % 2 == 0 ? handles[atom / 2] : target.inverse(handles[atom / 2]);
    }

    private static long pack(int high, int low) {
        return (long) high << 32 | low;
    }

    private static int atom(long factor) {
        return (int) (factor >> 32);
    }

    private static int exponent(long factor) {
        return (int) factor;
    }
}
