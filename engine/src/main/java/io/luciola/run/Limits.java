package io.luciola.run;

/**
 * Where a run gives up on a black box, since one that is no rational function would otherwise keep it busy for ever.
 *
 * @param maxDegree the total degree of a numerator and a denominator up to which a function is always found
 * @param maxPrimes the most primes of a job
 * @param maxFailures the most primes in a row that may fail to advance a function
 */
public record Limits(int maxDegree, int maxPrimes, int maxFailures) {
    public static final Limits DEFAULT = new Limits(5_000, 2_000, 20);
}
