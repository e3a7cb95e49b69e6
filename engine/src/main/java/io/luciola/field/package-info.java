/** Numbers: prime fields, rationals, and the seeded choice of primes and residues. */
@NullMarked
package io.luciola.field;

import org.jspecify.annotations.NullMarked;
