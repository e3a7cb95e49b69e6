package io.luciola.text;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * An expression that has been read: a rational function, plus multiples of integrals where the scope allows them.
 *
 * @param handle the handle in the circuit builder of the part that has no integral
 * @param degree a rough degree, by which absurd powers are refused; that of a sum is the largest of its terms'
 * @param integrals the handles of the integrals' coefficients, by name; arithmetic uses this map up
 */
public record Value(int handle, long degree, Map<String, Integer> integrals) {
    Value(int handle, long degree) {
        this(handle, degree, Map.of());
    }

    public boolean hasIntegrals() {
        return !integrals.isEmpty();
    }

    Value copy() {
        return hasIntegrals() ? new Value(handle, degree, new LinkedHashMap<>(integrals)) : this;
    }
}
