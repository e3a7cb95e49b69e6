/** Interpolation over one prime field: from values to coefficients. */
@NullMarked
package io.luciola.interpolate;

import org.jspecify.annotations.NullMarked;
