package io.luciola.ibp;

import io.luciola.circuit.Scalars;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;

/** The template of an integration-by-parts or Lorentz identity, which gives an equation for each seed. */
final class Identity {
    /** The seed's index at {@code raised} times a factor, with that index raised and another lowered. */
    private record Term(int raised, int lowered, int factor) {}

    private final Scalars scalars;
    private final int divergence;
    private final int[] diagonal; // the factors of the terms that lower the index which they raise
    private final List<Term> terms = new ArrayList<>();

    /** Takes how much each momentum moves, as a combination of all of them. */
    private Identity(Family family, int[][] motion, int divergence) {
        this.scalars = family.scalars;
        this.divergence = divergence;
        this.diagonal = new int[family.size()];
        for (int line = 0; line < family.size(); line++) {
            int[][] matrix = family.propagators.get(line).matrix();
            int[][] change = new int[family.momenta()][];
            Arrays.setAll(change, m -> Matrices.combine(scalars, matrix[m], motion, family.momenta()));
            int[] form = family.form(change, scalars.zero);
            for (int lowered = 0; lowered < form.length; lowered++) {
                int factor = scalars.multiply(scalars.of(-2), form[lowered]);
                if (lowered == line) {
                    diagonal[line] = factor;
                } else if (factor != scalars.zero) {
                    terms.add(new Term(line, lowered, factor));
                }
            }
        }
    }

    static List<Identity> of(Family family) {
        Scalars scalars = family.scalars;
        int[][] gram = family.kinematics.gram;
        List<Identity> identities = new ArrayList<>();
        for (int loop = 0; loop < family.loops; loop++) {
            for (int along = 0; along < family.momenta(); along++) {
                int[][] motion = Matrices.zeros(scalars, family.momenta());
                motion[loop][along] = scalars.one;
                identities.add(
                        new Identity(family, motion, along == loop ? family.kinematics.dimension : scalars.zero));
            }
        }
        for (int p = 0; p < gram.length; p++) {
            for (int q = 0; q < p; q++) {
                int[][] rotation = Matrices.zeros(scalars, family.momenta());
                for (int e = 0; e < gram.length; e++) {
                    rotation[family.loops + e][family.loops + p] = gram[e][q];
                    rotation[family.loops + e][family.loops + q] = scalars.negate(gram[e][p]);
                }
                identities.add(new Identity(family, rotation, scalars.zero));
            }
        }
        return identities;
    }

    /** Shows the terms for a seed: their indices, in an array of their own, and their coefficients. */
    void apply(int[] seed, ObjIntConsumer<int[]> visitor) {
        int own = divergence;
        for (int line = 0; line < seed.length; line++) {
            own = diagonal[line] == scalars.zero
                    ? own
                    : scalars.add(own, scalars.multiply(scalars.of(seed[line]), diagonal[line]));
        }
        if (own != scalars.zero) {
            visitor.accept(seed.clone(), own);
        }
        for (Term term : terms) {
            if (seed[term.raised()] != 0) {
                int[] indices = seed.clone();
                indices[term.raised()]++;
                if (term.lowered() < indices.length) {
                    indices[term.lowered()]--;
                }
                visitor.accept(indices, scalars.multiply(scalars.of(seed[term.raised()]), term.factor()));
            }
        }
    }
}
