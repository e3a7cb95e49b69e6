package io.luciola.ibp;

import io.luciola.circuit.Scalars;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The direction of energy on a family's cut lines, which no symmetry may reverse. Where the lines part a graph in two,
 * the momentum through all of them gives it. Elsewhere it is that of the momenta as the user wrote them.
 */
final class Cut {
    private final Scalars scalars;
    private final Map<Integer, int[]> flows = new LinkedHashMap<>();
    private final boolean isEmpty;
    private final boolean isComplete;

    Cut(Family family) {
        scalars = family.scalars;
        for (int line : new Sector(family, family.topology().cuts()).positions()) {
            int[] momentum = family.propagators.get(line).momentum();
            flows.put(line, momentum != null ? momentum : scalars.zeros(family.momenta()));
        }
        isEmpty = flows.isEmpty();
        isComplete = orient(family);
    }

    /** Tells whether the directions follow from the graph, so that its legs may be exchanged. */
    boolean allowsExchanges() {
        return isEmpty || isComplete;
    }

    boolean keepsFlow(int[][] substitution, Cut other, int[] image) {
        return flows.entrySet().stream()
                .allMatch(flow -> Arrays.equals(
                        Matrices.combine(scalars, flow.getValue(), substitution, substitution.length),
                        other.flows.get(image[flow.getKey()])));
    }

    /** Turns the momenta so that they sum to an external one, if there is just one way. */
    private boolean orient(Family family) {
        int[][] rows = Matrices.withUnits(scalars, flows.values().toArray(new int[0][]), family.momenta());
        if (Matrices.reduce(scalars, rows, family.loops).length != rows.length - 1) {
            return false;
        }
        int[] sum = rows[rows.length - 1];
        int[] shares = Arrays.copyOfRange(sum, family.momenta(), sum.length);
        int leading = Arrays.stream(sum, 0, family.momenta())
                .filter(entry -> entry != scalars.zero)
                .findFirst()
                .orElse(scalars.zero);
        if (leading == scalars.zero || Arrays.stream(shares).anyMatch(share -> share == scalars.zero)) {
            return false;
        }
        int next = 0;
        for (Map.Entry<Integer, int[]> flow : flows.entrySet()) {
            int[] turned = scalars.zeros(family.momenta());
            scalars.addMultiple(turned, scalars.multiply(shares[next++], scalars.inverse(leading)), flow.getValue());
            flow.setValue(turned);
        }
        return true;
    }
}
