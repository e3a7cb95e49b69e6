/** The kinds of problem that a job can solve, and how each is kept in a store. */
@NullMarked
package io.luciola.problem;

import org.jspecify.annotations.NullMarked;
