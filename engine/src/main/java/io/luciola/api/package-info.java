/** The mark of the public API, and the errors that it throws. */
@NullMarked
package io.luciola.api;

import org.jspecify.annotations.NullMarked;
