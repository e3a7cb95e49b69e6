/** The job store: a directory that keeps a job's snapshots and probes in RocksDB. */
@NullMarked
package io.luciola.storage;

import org.jspecify.annotations.NullMarked;
