package io.luciola.linear;

import io.luciola.circuit.CircuitBuilder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Equations as they are read or generated. Their coefficients are handles of one circuit builder. */
public final class LinearSystem {
    private final CircuitBuilder builder;
    private final Map<Integral, Integer> numbers = new HashMap<>();
    private final List<Integral> integrals = new ArrayList<>();
    private final Rows equations = new Rows();

    public LinearSystem(CircuitBuilder builder) {
        this.builder = builder;
    }

    public CircuitBuilder builder() {
        return builder;
    }

    /** Adds to the equation under way, whose terms sum to zero. */
    public void addTerm(Integral integral, int coefficient) {
        equations.add(number(integral), coefficient);
    }

    public void endEquation() {
        equations.endRow();
    }

    public int size() {
        return equations.size();
    }

    public boolean mentions(Integral integral) {
        return numbers.containsKey(integral);
    }

    /** Returns the integrals in the order in which they were first mentioned. */
    public List<Integral> integrals() {
        return Collections.unmodifiableList(integrals);
    }

    /** Returns the coefficient of each integral in an equation. */
    public Map<Integral, Integer> terms(int equation) {
        Map<Integral, Integer> terms = new LinkedHashMap<>();
        for (int term = equations.start(equation); term < equations.end(equation); term++) {
            terms.merge(integrals.get(equations.column(term)), equations.coefficient(term), builder::add);
        }
        return terms;
    }

    /** Makes an integral one of the system's, even if no equation has it. */
    public void mention(Integral integral) {
        number(integral);
    }

    Rows equations() {
        return equations;
    }

    int number(Integral integral) {
        Integer known = numbers.get(integral);
        if (known != null) {
            return known;
        }
        numbers.put(integral, integrals.size());
        integrals.add(integral);
        return integrals.size() - 1;
    }
}
