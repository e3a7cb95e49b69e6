/** Sparse linear systems over rational functions, and the tables and amplitudes that go with them. */
@NullMarked
package io.luciola.linear;

import org.jspecify.annotations.NullMarked;
