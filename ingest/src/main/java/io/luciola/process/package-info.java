/** Black boxes that are a user's own program: a command in any language, or a Java class. */
@NullMarked
package io.luciola.process;

import org.jspecify.annotations.NullMarked;
