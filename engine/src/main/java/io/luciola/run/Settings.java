package io.luciola.run;

import java.util.List;

/**
 * What decides the probes of a run.
 *
 * @param variables the names of the variables, in the order of a point's coordinates
 * @param primeBits the size of the primes; users get 31 to 63, and tests go lower to provoke bad luck
 * @param safe whether every prime discovers the functions anew
 */
public record Settings(List<String> variables, long seed, int primeBits, boolean safe, Limits limits) {
    public Settings {
        variables = List.copyOf(variables);
    }
}
