/** How a passive algorithm says which values it needs, and how the needs of many are merged into shared points. */
@NullMarked
package io.luciola.inquiry;

import org.jspecify.annotations.NullMarked;
