/** The commands, their options, and what they show on standard error. */
@NullMarked
package io.luciola.cli;

import org.jspecify.annotations.NullMarked;
