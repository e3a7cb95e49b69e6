package io.luciola.text;

/**
 * An expression that has been read.
 *
 * @param handle its handle in the circuit builder
 * @param degree a rough degree, by which absurd powers are refused; that of a sum is the largest of its terms'
 */
public record Value(int handle, long degree) {}
