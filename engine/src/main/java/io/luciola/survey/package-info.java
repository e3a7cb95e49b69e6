/** What a few lines tell about a function before it is interpolated. */
@NullMarked
package io.luciola.survey;

import org.jspecify.annotations.NullMarked;
