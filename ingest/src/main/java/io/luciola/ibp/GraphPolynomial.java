package io.luciola.ibp;

import io.luciola.field.Dice;
import io.luciola.field.PrimeField;
import io.luciola.field.Residues;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The polynomial U + F of a family. That of a sector has the terms in the sector's lines alone. */
final class GraphPolynomial {
    private record Term(long coefficient, int[] exponents, long lines) {}

    /**
     * A sector's polynomial in Pak's canonical form.
     *
     * @param signature the same for sectors whose polynomials differ by the names of their lines
     * @param orders every order of the lines that gives this form
     */
    record Canonical(long signature, List<int[]> orders) {}

    /** The first lines of an order, and for each term a hash of its coefficient and its exponents in them. */
    private record Prefix(int[] order, long used, long[] hashes) {}

    private final PrimeField field;
    private final List<Term> terms = new ArrayList<>();

    GraphPolynomial(Family family) {
        field = family.scalars.field();
        Symanzik.of(family).forEach((monomial, coefficient) -> {
            int[] exponents = new int[family.size()];
            long lines = 0;
            for (int line = 0; line < exponents.length; line++) {
                for (long rest = monomial; rest % Symanzik.PRIMES[line] == 0; rest /= Symanzik.PRIMES[line]) {
                    exponents[line]++;
                    lines |= 1L << line;
                }
            }
            terms.add(new Term(coefficient, exponents, lines));
        });
    }

    /** Lee's criterion: a sector has no scale if some weights of its lines give every term the degree 1. */
    boolean isScaleless(Sector sector) {
        int constant = sector.family().size();
        long[][] pivots = new long[constant][];
        for (Term term : termsOf(sector)) {
            long[] row = new long[constant + 1];
            Arrays.setAll(row, i -> i < constant ? term.exponents()[i] : 1);
            int first = -1;
            for (int column = 0; column <= constant; column++) {
                if (row[column] != 0 && column < constant && pivots[column] != null) {
                    Residues.addMultiple(field, row, 0, pivots[column], row.length, field.neg(row[column]));
                } else if (row[column] != 0 && first < 0) {
                    first = column;
                }
            }
            if (first == constant) {
                return false;
            } else if (first >= 0) {
                pivots[first] = Residues.scaled(field, row, field.inverse(row[first]));
            }
        }
        return true;
    }

    /** Returns a cheap hash that equivalent sectors share. */
    long outline(Sector sector) {
        long sum = sector.size();
        for (Term term : termsOf(sector)) {
            sum += mix(term.coefficient(), Long.bitCount(term.lines()));
        }
        return sum;
    }

    /** Pak's algorithm, with hashes in place of sorted rows. Cut lines differ from the others. */
    Canonical canonical(Sector sector) {
        List<Term> own = termsOf(sector);
        long cuts = sector.family().topology().cuts();
        List<Prefix> best = List.of(new Prefix(
                new int[0], 0, own.stream().mapToLong(Term::coefficient).toArray()));
        long signature = sector.family().loops;
        int[] lines = sector.positions();
        for (int step = 0; step < lines.length; step++) {
            List<Prefix> longer = new ArrayList<>();
            long least = Long.MAX_VALUE;
            for (Prefix prefix : best) {
                for (int line : lines) {
                    if ((prefix.used() >> line & 1) == 0) {
                        long[] hashes = new long[own.size()];
                        long sum = cuts >> line & 1;
                        for (int term = 0; term < hashes.length; term++) {
                            hashes[term] =
                                    mix(prefix.hashes()[term], own.get(term).exponents()[line]);
                            sum += hashes[term];
                        }
                        if (sum < least) {
                            least = sum;
                            longer.clear();
                        }
                        if (sum == least) {
                            int[] order = Arrays.copyOf(prefix.order(), step + 1);
                            order[step] = line;
                            longer.add(new Prefix(order, prefix.used() | 1L << line, hashes));
                        }
                    }
                }
            }
            best = longer;
            signature = mix(signature, least);
        }
        return new Canonical(signature, best.stream().map(Prefix::order).toList());
    }

    private List<Term> termsOf(Sector sector) {
        List<Term> own = new ArrayList<>();
        for (Term term : terms) {
            if ((term.lines() & ~sector.lines()) == 0) {
                own.add(term);
            }
        }
        return own;
    }

    private static long mix(long hash, long more) {
        return new Dice(hash).bits(more);
    }
}
