/** Finds the terms of functions of which nothing is known, modulo one prime. */
@NullMarked
package io.luciola.discover;

import org.jspecify.annotations.NullMarked;
