package io.luciola.run;

import io.luciola.probe.Batch;
import io.luciola.probe.Block;

/**
 * Some points and their values.
 *
 * @param values one block for the whole batch, whose first point is 0
 * @param confirmed whether two evaluations have agreed on each value
 */
public record JournalEntry(Batch points, Block values, boolean confirmed) {}
