package io.luciola.kafka;

/** The three ways that a job's messages take. */
enum Topic {
    /** From the coordinator to every worker. */
    CONTROL,
    /** From the coordinator to any one worker. */
    REQUESTS,
    /** From the workers to the coordinator. */
    RESULTS
}
