package io.luciola.kafka;

/** Why a message was not used. */
public enum Skip {
    /** Damaged, incomplete, or none of ours. */
    MALFORMED,
    /** Of another version of the protocol. */
    VERSION,
    /** Of another job. */
    FOREIGN,
    /** No longer wanted. */
    LATE,
    /** Seen before. */
    REPEATED
}
