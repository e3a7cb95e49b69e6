package io.luciola.probe;

/**
 * An evaluator that waits for something outside the JVM. Only {@link #close} ends that wait, so it never runs on a
 * thread that has to notice an interrupt.
 */
public interface BlockingEvaluator extends Evaluator {}
