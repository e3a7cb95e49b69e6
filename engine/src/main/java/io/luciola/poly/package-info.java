/** Polynomials and rational functions, over the integers and over prime fields. */
@NullMarked
package io.luciola.poly;

import org.jspecify.annotations.NullMarked;
