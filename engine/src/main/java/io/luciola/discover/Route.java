package io.luciola.discover;

import io.luciola.interpolate.Grid;
import io.luciola.poly.MonomialIndex;
import io.luciola.poly.Side;
import io.luciola.survey.Profile;
import java.util.Arrays;
import java.util.List;

/** The ways to free a variable, and the choice among them. */
enum Route {
    /** Near-linear time and a probe per term, but every function needs the points of its own terms and gaps. */
    GRID("Newton on a grid, since the %d terms so far have few gaps"),
    /** For polynomials whose terms have most powers of the variable, wherever those terms lie. */
    STEPS("Zippel's steps, since a grid would have to cover more than the %d terms so far"),
    ROWS("geometric lines with Ben-Or/Tiwari, since the %d terms so far are few or have gaps");

    // Fewer terms can fill a lower set by chance, and cost little time either way.
    private static final int FEWEST_DENSE_TERMS = 48;
    // The grid spends probes on gaps, and the other routes spend about as many on finding out what is there.
    private static final double MOST_LINES_PER_TERM = 1.25;
    private static final double MOST_DIVISORS_PER_TERM = 3;

    private static final double MOST_GRID_PROBES_PER_STEP_PROBE = 1.1;

    private final String reason;

    Route(String reason) {
        this.reason = reason;
    }

    String describe(Partial hardest) {
        return reason.replace("%d", Integer.toString(hardest.terms()));
    }

    /** The hardest function chooses, and the others go along if they can, to share its probes. */
    static Route choose(List<Partial> functions, Partial hardest, int variable) {
        long terms = 0;
        for (Partial function : functions) {
            terms += function.terms();
        }
        if (terms < FEWEST_DENSE_TERMS || highestDegree(functions) > Grid.HIGHEST_DEGREE) {
            return ROWS;
        }
        boolean dense = isDense(hardest, variable, MOST_LINES_PER_TERM);
        if (!hardest.isPolynomial()) {
            return dense ? GRID : ROWS;
        }
        if (dense && haveOneShape(functions, variable)) {
            return GRID;
        }
        return dense || isDense(hardest, variable, MOST_DIVISORS_PER_TERM) ? STEPS : ROWS;
    }

    static int highestDegree(List<Partial> functions) {
        int degree = 0;
        for (Partial function : functions) {
            for (int v = 0; v < function.profile().survey().variables(); v++) {
                degree = Math.max(degree, function.profile().degree(v));
            }
        }
        return degree;
    }

    private static boolean isDense(Partial function, int variable, double divisorsPerTerm) {
        Profile profile = function.profile();
        for (Side side : function.largeSides()) {
            int powers = profile.degree(side, variable) / profile.stride(variable) + 1;
            if (powers > MOST_LINES_PER_TERM * profile.powers(side, variable)
                    || function.closure(List.of(side), (int) (divisorsPerTerm * function.terms(side)))
                            .isEmpty()) {
                return false;
            }
        }
        return true;
    }

    /** Compares what the two routes would spend if every term had all the powers that the degrees allow it. */
    private static boolean haveOneShape(List<Partial> functions, int variable) {
        MonomialIndex lines =
                new MonomialIndex(functions.get(0).profile().survey().variables());
        int[] longest = new int[16];
        int[] widest = new int[highestDegree(functions) + 1];
        for (Partial function : functions) {
            int[] numbers = lines.addAll(function.sides().numerator().support(), function.strides());
            int[] room = function.room(variable);
            int[] ending = new int[widest.length];
            longest = longest.length < lines.size() ? Arrays.copyOf(longest, 2 * lines.size()) : longest;
            for (int term = 0; term < room.length; term++) {
                longest[numbers[term]] = Math.max(longest[numbers[term]], room[term]);
                ending[room[term]]++;
            }
            for (int step = ending.length - 1, open = 0; step > 0; step--) {
                open += ending[step];
                widest[step] = Math.max(widest[step], open);
            }
        }

        return Arrays.stream(longest).asLongStream().sum()
                <= MOST_GRID_PROBES_PER_STEP_PROBE
                        * Arrays.stream(widest).asLongStream().sum();
    }
}
