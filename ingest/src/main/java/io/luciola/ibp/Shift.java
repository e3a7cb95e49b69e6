package io.luciola.ibp;

import io.luciola.circuit.Scalars;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Looks for new loop momenta, and an exchange of legs, that turn the lines of one sector into those of another. */
final class Shift {
    private final Sector source;
    private final Family from;
    private final Family to;
    private final Scalars scalars;
    private final int[] image;
    private final List<Integer> basis = new ArrayList<>();
    private int[][] solved = {}; // each loop momentum by the momenta of the lines in the basis

    private Shift(Sector source, Family to, int[] image) {
        this.source = source;
        this.from = source.family();
        this.to = to;
        this.scalars = to.scalars;
        this.image = image;
    }

    /**
     * Returns every propagator of the source as a form of the other family, or null if it finds no shift.
     *
     * @param image where each line is to go
     */
    static int @Nullable [][] forms(Sector source, Family to, int[] image) {
        return new Shift(source, to, image).search();
    }

    private int @Nullable [][] search() {
        if (!chooseBasis()) {
            return null;
        }
        Cut cut = new Cut(from);
        Cut otherCut = new Cut(to);
        List<int[][]> exchanges = to.kinematics.exchanges();
        for (int[][] exchange : cut.allowsExchanges() ? exchanges : exchanges.subList(0, 1)) {
            for (int signs = 0; signs < 1 << from.loops; signs++) {
                int[][] substitution = substitution(exchange, signs);
                if (carriesLines(substitution) && cut.keepsFlow(substitution, otherCut, image)) {
                    int[][] forms = new int[from.size()][];
                    Arrays.setAll(forms, line -> transformed(line, substitution));
                    return forms;
                }
            }
        }
        return null;
    }

    /** Takes as many lines as there are loops, with independent momenta. */
    private boolean chooseBasis() {
        List<int[]> momenta = new ArrayList<>();
        for (int line : source.positions()) {
            int[] momentum = from.propagators.get(line).momentum();
            if (momentum != null && to.propagators.get(image[line]).momentum() != null && basis.size() < from.loops) {
                momenta.add(momentum);
                int[][] rows = Matrices.withUnits(scalars, momenta.toArray(new int[0][]), from.momenta());
                if (Matrices.reduce(scalars, rows, from.loops).length == momenta.size()) {
                    basis.add(line);
                    solved = rows;
                } else {
                    momenta.remove(momenta.size() - 1);
                }
            }
        }
        return basis.size() == from.loops;
    }

    /** Returns each old momentum in the new ones, if the lines of the basis keep theirs up to some signs. */
    private int[][] substitution(int[][] exchange, int signs) {
        int loops = from.loops;
        int[][] substitution = Matrices.zeros(scalars, from.momenta());
        for (int e = 0; e < exchange.length; e++) {
            System.arraycopy(exchange[e], 0, substitution[loops + e], loops, exchange.length);
        }
        for (int loop = 0; loop < loops; loop++) {
            for (int e = loops; e < from.momenta(); e++) {
                scalars.addMultiple(substitution[loop], scalars.negate(solved[loop][e]), substitution[e]);
            }
            for (int i = 0; i < loops; i++) {
                int factor = solved[loop][from.momenta() + i];
                scalars.addMultiple(
                        substitution[loop],
                        (signs >> i & 1) == 0 ? factor : scalars.negate(factor),
                        Objects.requireNonNull(
                                to.propagators.get(image[basis.get(i)]).momentum()));
            }
        }
        return substitution;
    }

    private boolean carriesLines(int[][] substitution) {
        for (int line = from.size() - 1; line >= 0; line--) {
            if (source.has(line)
                    && !Arrays.equals(
                            transformed(line, substitution), Matrices.unit(scalars, to.size() + 1, image[line]))) {
                return false;
            }
        }
        return true;
    }

    private int[] transformed(int line, int[][] substitution) {
        Propagator propagator = from.propagators.get(line);
        int[][] matrix = Matrices.zeros(scalars, to.momenta());
        for (int m = 0; m < substitution.length; m++) {
            int[] half = Matrices.combine(scalars, propagator.matrix()[m], substitution, to.momenta());
            for (int n = 0; n < matrix.length; n++) {
                scalars.addMultiple(matrix[n], substitution[m][n], half);
            }
        }
        return to.form(matrix, propagator.constant());
    }
}
