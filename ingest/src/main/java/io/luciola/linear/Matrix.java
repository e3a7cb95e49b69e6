package io.luciola.linear;

import io.luciola.circuit.Circuit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A system and the sums to reduce by it, in numbers.
 *
 * @param integrals by column, from the simplest on
 * @param coefficients has an output for each distinct coefficient
 * @param equations from the simplest on
 */
record Matrix(List<Integral> integrals, Circuit coefficients, Rows equations, Rows sums) {
    static Matrix of(LinearSystem system, int variables, List<Map<Integral, Integer>> wanted, IntegralOrder order) {
        Rows sums = new Rows();
        for (Map<Integral, Integer> sum : wanted) {
            sum.forEach((integral, coefficient) -> sums.add(system.number(integral), coefficient));
            sums.endRow();
        }
        int[] sorted = order.sort(system.integrals());
        int[] columns = new int[sorted.length];
        List<Integral> integrals = new ArrayList<>(sorted.length);
        for (int number : sorted) {
            columns[number] = integrals.size();
            integrals.add(system.integrals().get(number));
        }
        Numbering handles = new Numbering();
        Rows equations = system.equations().select(system.equations().all(), c -> columns[c], handles::of);
        Rows numberedSums = sums.select(sums.all(), c -> columns[c], handles::of);
        return new Matrix(
                integrals,
                system.builder().build(variables, handles.originals()),
                equations.select(equations.simplestFirst(), c -> c, c -> c),
                numberedSums);
    }

    int width() {
        return integrals.size();
    }
}
