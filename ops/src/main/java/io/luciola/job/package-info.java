/** Finding, holding, leaving and removing the store of a job. */
@NullMarked
package io.luciola.job;

import org.jspecify.annotations.NullMarked;
