/** Straight-line programs: their builder, their optimiser, and an evaluator that runs many points per instruction. */
@NullMarked
package io.luciola.circuit;

import org.jspecify.annotations.NullMarked;
