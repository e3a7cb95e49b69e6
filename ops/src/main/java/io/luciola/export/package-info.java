/** Result files and reports. */
@NullMarked
package io.luciola.export;

import org.jspecify.annotations.NullMarked;
