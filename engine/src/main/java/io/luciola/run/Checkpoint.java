package io.luciola.run;

import java.util.Arrays;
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
        return unfinished().length == 0;
    }

    /** Returns the positions of the outputs that are not finished. */
    int[] unfinished() {
        int[] outputs = new int[states.size()];
        int count = 0;
        for (int output = 0; output < outputs.length; output++) {
            if (!states.get(output).finished()) {
                outputs[count++] = output;
            }
        }
        return Arrays.copyOf(outputs, count);
    }

    /** Returns the checkpoint one prime on. */
    Checkpoint next(List<FunctionState> after) {
        return new Checkpoint(primeCounter + 1, tags, witness, after);
    }
}
