/** From residues to rational coefficients, and what later primes must tell about them. */
@NullMarked
package io.luciola.lift;

import org.jspecify.annotations.NullMarked;
