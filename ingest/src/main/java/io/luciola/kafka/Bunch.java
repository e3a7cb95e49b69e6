package io.luciola.kafka;

import io.luciola.kafka.Message.Request;
import io.luciola.probe.Batch;
import org.jspecify.annotations.Nullable;

/** Work for one thread of a worker: some points of a request, or without a request the job's reference point. */
record Bunch(Engagement engagement, @Nullable Request request, int first, int count) {
    Batch points() {
        return request == null ? engagement.point() : request.points();
    }
}
