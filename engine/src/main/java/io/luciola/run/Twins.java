package io.luciola.run;

import io.luciola.lift.Lifting;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Outputs that have come equally far and agree at the spare point of a prime. They are the same function, as half the
 * coefficients of a reduction can be, so one does the work of all. Each later prime asks anew whether they agree.
 */
final class Twins {
    private final int[] originals;

    Twins(List<FunctionState> states, SparePoint check) {
        originals = new int[states.size()];
        Map<Long, Integer> byValue = new HashMap<>();
        for (int output = 0; output < originals.length; output++) {
            Integer first = states.get(output).finished() ? null : byValue.putIfAbsent(check.value(output), output);
            originals[output] = first != null && areLevel(states.get(first), states.get(output)) ? first : output;
        }
    }

    /** Returns the first output that equals one, which may be that one. */
    int original(int output) {
        return originals[output];
    }

    /** Goes by what a store keeps, so that a resumed run finds the same twins. */
    private static boolean areLevel(FunctionState a, FunctionState b) {
        return a.checks() == b.checks() && a.failures() == b.failures() && areLevel(a.lifting(), b.lifting());
    }

    private static boolean areLevel(@Nullable Lifting a, @Nullable Lifting b) {
        if (a == null || b == null) {
            return a == null && b == null;
        }
        return a.modulus().equals(b.modulus())
                && a.openCount() == b.openCount()
                && a.hasTentative() == b.hasTentative();
    }
}
