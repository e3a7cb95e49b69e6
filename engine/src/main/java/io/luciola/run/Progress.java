package io.luciola.run;

import io.luciola.api.PublicApi;

/**
 * Where a run stands.
 *
 * @param primeCounter how many primes came before the current one
 * @param functions the number of outputs, or 0 before the black box has told it
 * @param probes the points that this invocation has had evaluated
 * @param probesAhead the points asked for and not yet evaluated; in {@link Phase#LIFT} that is the rest of the prime
 */
@PublicApi
public record Progress(
        Phase phase, int primeCounter, long prime, int functions, int functionsDone, long probes, long probesAhead) {}
