package io.luciola.run;

import java.util.List;

/**
 * A job between two primes.
 *
 * @param primeCounter the prime to go on with, which is the number of those that are done
 * @param tags the distinct names of the outputs
 * @param witness one point with the values of all outputs, by which the black box is recognised
 */
public record Checkpoint(int primeCounter, List<String> tags, JournalEntry witness, List<FunctionState> states) {
    public boolean isFinished() {
        return states.stream().allMatch(FunctionState::finished);
    }
}
