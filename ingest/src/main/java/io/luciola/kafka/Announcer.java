package io.luciola.kafka;

import io.luciola.kafka.Message.Announcement;
import io.luciola.kafka.Message.Finished;
import io.luciola.kafka.Message.Pulse;
import java.util.function.LongSupplier;

/** The coordinator's voice on the control topic. It announces the job on demand, so retention does not matter. */
final class Announcer {
    static final long PULSE_MILLIS = 2_000;

    private static final long LEAST_PAUSE_MILLIS = 200;

    /** Every worker reads every announcement, so those of a large circuit must be rare. */
    private static final int BYTES_PER_MILLI = 2_000;

    private final Frames frames;
    private final long job;
    private final long session;
    private final Announcement announcement;
    private boolean wanted = true;
    private long nextAnnouncement;
    private long nextPulse;

    Announcer(Frames frames, long job, long session, Announcement announcement) {
        this.frames = frames;
        this.job = job;
        this.session = session;
        this.announcement = announcement;
    }

    void demand() {
        wanted = true;
    }

    void tick(long now, LongSupplier floor) {
        if (wanted && now >= nextAnnouncement) {
            wanted = false;
            int bytes = frames.send(Topic.CONTROL, job, announcement);
            nextAnnouncement = now + LEAST_PAUSE_MILLIS + bytes / BYTES_PER_MILLI;
        }
        if (now >= nextPulse) {
            pulse(now, floor.getAsLong());
        }
    }

    void pulse(long now, long floor) {
        frames.send(Topic.CONTROL, job, new Pulse(session, floor));
        nextPulse = now + PULSE_MILLIS;
    }

    void finish() {
        frames.send(Topic.CONTROL, job, new Finished());
    }
}
