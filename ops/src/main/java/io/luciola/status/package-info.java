/** What a job tells those who look at its store. */
@NullMarked
package io.luciola.status;

import org.jspecify.annotations.NullMarked;
