/** The library's entry point, {@link io.luciola.Reconstruction}. */
@NullMarked
package io.luciola;

import org.jspecify.annotations.NullMarked;
