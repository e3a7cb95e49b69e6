/** Measures a job or a worker from the outside, and serves the figures to Prometheus. */
@NullMarked
package io.luciola.metrics;

import org.jspecify.annotations.NullMarked;
