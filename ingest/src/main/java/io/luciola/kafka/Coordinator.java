package io.luciola.kafka;

import io.luciola.kafka.Message.Condition;
import io.luciola.kafka.Message.Echo;
import io.luciola.kafka.Message.Heartbeat;
import io.luciola.kafka.Message.Held;
import io.luciola.kafka.Message.Request;
import io.luciola.kafka.Message.Values;
import io.luciola.probe.Batch;
import io.luciola.probe.Block;
import io.luciola.probe.Portable;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The coordinator's side of the protocol, and the one record of what is outstanding. It has no thread: its owner feeds
 * it batches, records and ticks, one at a time.
 */
final class Coordinator {
    static final long ECHO_MILLIS = 500;

    private static final long LEAST_SILENCE_MILLIS = 6 * Worker.HEARTBEAT_MILLIS;
    private static final long MOST_SILENCE_MILLIS = 120_000;
    private static final long LEAST_PATIENCE_MILLIS = 2 * Worker.HEARTBEAT_MILLIS;
    private static final long MOST_PATIENCE_MILLIS = 30_000;

    /** What an observer may want to know. */
    record Figures(int requestsOutstanding, long requestsReissued, int workers, int threads) {}

    private final JobIdentity job;
    private final Surroundings world;
    private final long session;
    private final Frames frames;
    private final Inbox inbox;
    private final Announcer announcer;
    private final Roster roster;
    private final Leftovers leftovers;
    private final Bunching bunching = new Bunching();
    private @Nullable Round round;
    private long rounds;
    private long nextRequest;
    private long nextEcho;
    private long reissued;
    private long patience = LEAST_PATIENCE_MILLIS;
    private boolean caughtUp;

    Coordinator(JobIdentity job, @Nullable Portable circuit, Surroundings world) {
        this.job = job;
        this.world = world;
        this.session = world.random().nextLong();
        this.frames = new Frames(world.transport(), world.random());
        this.inbox = new Inbox(world.memory(), world.listener());
        this.announcer = new Announcer(frames, job.id(), session, job.announcement(circuit));
        this.roster = new Roster(session);
        this.leftovers = new Leftovers(world.memory());
    }

    /** Has every point evaluated afresh. The receiver is called from this method and from {@link #receive}. */
    void begin(Batch batch, Consumer<Block> receiver) {
        round = new Round(++rounds, batch, receiver);
        round.claim(leftovers);
        request();
    }

    boolean isWaiting() {
        return round != null && !round.isComplete();
    }

    /** Ends the round, complete or not. */
    void end() {
        round = null;
    }

    /** Dismisses the workers. */
    void finish() {
        announcer.finish();
    }

    void receive(byte[] record) {
        inbox.open(record).ifPresent(letter -> receive(letter.job(), letter.message()));
    }

    /** Does what is due. It wants a call after records were received, and a few times a second. */
    void tick() {
        long now = world.now();
        if (now >= nextEcho) {
            frames.send(Topic.RESULTS, job.id(), new Echo(session));
            nextEcho = now + ECHO_MILLIS;
        }
        if (hasBroker()) {
            announcer.tick(now, this::floor);
            request();
        }
    }

    boolean hasBroker() {
        return caughtUp && world.now() - roster.lastEcho() < 4 * ECHO_MILLIS;
    }

    /** Returns the number of threads that would be idle while the last points of a batch are evaluated. */
    int idleThreads(int points) {
        return roster.threads() == 0 ? 0 : Math.floorMod(-points, roster.threads());
    }

    Figures figures() {
        return new Figures(round == null ? 0 : round.tickets().size(), reissued, roster.workers(), roster.threads());
    }

    long skipped(Skip reason) {
        return inbox.skipped(reason);
    }

    private void receive(long sender, Message message) {
        if (sender != job.id()) {
            if (message instanceof Heartbeat beat && !beat.condition().isGone()) {
                announcer.demand();
            }
            if (sender != JobIdentity.NONE) {
                inbox.skip(Skip.FOREIGN);
            }
        } else if (message instanceof Values values) {
            receive(values);
        } else if (message instanceof Heartbeat beat) {
            receive(beat);
        } else if (!(message instanceof Echo echo)) {
            inbox.skip(Skip.MALFORMED);
        } else if (echo.session() == session) {
            caughtUp = true;
            roster.echo(world.now());
            review();
        }
    }

    private void receive(Values values) {
        Block block = values.block();
        boolean complete = block.columns() == job.columns(values.points())
                || (block.columns() == 0 && IntStream.range(0, block.size()).allMatch(block::isPole));
        if (!complete || values.points().variables() != job.variables()) {
            inbox.skip(Skip.MALFORMED);
        } else if (values.session() != session) {
            inherit(values);
        } else if (round == null || values.round() != round.number()) {
            inbox.skip(Skip.LATE);
        } else if (!round.asked(values.points(), block.first())) {
            inbox.skip(Skip.MALFORMED);
        } else if (round.accept(block)) {
            bunching.record(block.size(), values.nanos());
            patience = LEAST_PATIENCE_MILLIS;
        } else {
            inbox.skip(Skip.REPEATED);
        }
    }

    private void inherit(Values values) {
        boolean news = false;
        for (int point = 0; point < values.points().size(); point++) {
            news |= leftovers.add(values, point);
            if (round != null) {
                round.claim(leftovers, Leftovers.key(values.points(), point));
            }
        }
        if (!news) {
            inbox.skip(Skip.REPEATED);
        }
    }

    private void receive(Heartbeat beat) {
        if (!beat.condition().isReady()) {
            roster.remove(beat.worker());
        } else if (roster.hear(beat)) {
            world.listener().note("worker " + beat.name() + " has joined with " + beat.threads() + " threads");
        }
        switch (beat.condition()) {
            case LEFT -> world.listener().note("worker " + beat.name() + " has left");
            case REFUSED -> warn(beat.name(), "was turned away: it does not have the job's black box");
            case FAILED -> warn(beat.name(), "has ended, as its black box failed; its own log says how");
            default -> {}
        }
        if (round != null) {
            compare(round, beat);
        }
    }

    /** Brings the tickets into line with what a worker says it holds. */
    private void compare(Round current, Heartbeat beat) {
        Set<Long> numbers = new HashSet<>();
        Set<Long> digests = new HashSet<>();
        for (Held held : beat.held()) {
            if (held.session() == session) {
                numbers.add(held.number());
            } else {
                digests.add(held.digest());
            }
        }
        Set<Ticket> dropped = new HashSet<>();
        for (Ticket ticket : current.tickets()) {
            boolean own = ticket.holder != null && ticket.holder == beat.worker();
            boolean listed = numbers.contains(ticket.number) || (own && digests.contains(ticket.digest));
            if (listed && beat.condition().isReady()) {
                ticket.holder = beat.worker();
            } else if (listed || own) {
                dropped.add(ticket);
            } else if (beat.condition() == Condition.STARVED && roster.time() - ticket.issued >= ECHO_MILLIS) {
                ticket.missed = Math.min(ticket.missed, roster.time());
            }
        }
        if (!dropped.isEmpty()) {
            reissue(dropped::contains);
        }
    }

    /** Gives up on silent workers, and on requests that are neither in the queue nor with anybody. */
    private void review() {
        // The longer a probe, the more it costs to give up on a worker that has only stumbled.
        long silence = Math.min(MOST_SILENCE_MILLIS, LEAST_SILENCE_MILLIS + bunching.probeMillis() / 20);
        roster.expire(silence).forEach(name -> warn(name, "has fallen silent; others get its work"));
        reissue(ticket -> ticket.holder != null && !roster.has(ticket.holder));
        if (reissue(ticket -> ticket.holder == null && roster.time() - ticket.missed >= patience)) {
            patience = Math.min(MOST_PATIENCE_MILLIS, patience + patience / 2);
        }
    }

    private boolean reissue(Predicate<Ticket> lost) {
        int revoked = round == null ? 0 : round.revoke(lost);
        reissued += revoked;
        if (revoked > 0) {
            announcer.pulse(world.now(), floor());
        }
        return revoked > 0;
    }

    /** Returns the number of the oldest request that still has to reach a worker. */
    private long floor() {
        return round == null
                ? nextRequest
                : round.tickets().stream()
                        .filter(ticket -> ticket.holder == null)
                        .mapToLong(ticket -> ticket.number)
                        .min()
                        .orElse(nextRequest);
    }

    private void request() {
        Round current = round;
        if (current == null || !caughtUp || roster.threads() == 0) {
            return;
        }
        Batch batch = current.batch();
        for (int first = current.nextUnrequested(); first >= 0; first = current.nextUnrequested()) {
            Bunching.Cut cut = bunching.cut(
                    current.pointsUnrequested(), job.variables(), job.columns(batch), roster.threads(), roster.gang());
            if (current.pointsOut() + cut.request() > cut.window()) {
                return;
            }
            Batch points = batch.range(first, current.unrequestedFrom(first, cut.request()));
            Ticket ticket = new Ticket(nextRequest++, first, points.size(), Held.digest(points), roster.time());
            current.issue(ticket);
            ticket.holder = roster.claimInherited(ticket.digest);
            if (ticket.holder == null) {
                Request request =
                        new Request(session, current.number(), ticket.number, first, cut.bunch(), cut.plenty(), points);
                frames.send(Topic.REQUESTS, job.id(), request);
            }
        }
    }

    private void warn(String worker, String news) {
        world.listener().warning("worker " + worker + " " + news);
    }
}
