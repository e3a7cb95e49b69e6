/** The way to the black box: points go out in batches, and values come back in blocks. */
@NullMarked
package io.luciola.probe;

import org.jspecify.annotations.NullMarked;
