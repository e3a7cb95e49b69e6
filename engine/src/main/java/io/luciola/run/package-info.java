/** The loop over the primes, which joins the passive algorithms to a prober, a job store and a listener. */
@NullMarked
package io.luciola.run;

import org.jspecify.annotations.NullMarked;
