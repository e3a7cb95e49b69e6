/** Feynman integrals: their identities, zero sectors and symmetries, and the seeds that reduce some of them. */
@NullMarked
package io.luciola.ibp;

import org.jspecify.annotations.NullMarked;
