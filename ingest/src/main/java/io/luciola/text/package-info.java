/** The reader of expressions, and of files of them. */
@NullMarked
package io.luciola.text;

import org.jspecify.annotations.NullMarked;
