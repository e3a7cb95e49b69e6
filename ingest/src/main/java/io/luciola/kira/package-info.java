/** Kira's projects: its configuration, its job files, and the reduction that they ask for. */
@NullMarked
package io.luciola.kira;

import org.jspecify.annotations.NullMarked;
