package io.luciola.kafka;

import io.luciola.api.InputException;
import io.luciola.api.LuciolaException;
import io.luciola.kafka.Message.Announcement;
import io.luciola.kafka.Message.Condition;
import io.luciola.kafka.Message.Finished;
import io.luciola.kafka.Message.Heartbeat;
import io.luciola.kafka.Message.Held;
import io.luciola.kafka.Message.Pulse;
import io.luciola.kafka.Message.Request;
import io.luciola.kafka.Message.Values;
import io.luciola.probe.Batch;
import io.luciola.probe.Block;
import java.util.ArrayDeque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * A worker's side of the protocol. It has no thread and evaluates nothing: its owner feeds it records and ticks, takes
 * its bunches and brings their values, one call at a time.
 */
final class Worker {
    static final long HEARTBEAT_MILLIS = 1_000;

    /** With nobody listening, heartbeats only fill the topic. */
    private static final long LONELY_MILLIS = 30_000;

    private static final long HUNGER_MILLIS = 1_000;

    /** A new member of a share group gets nothing for a heartbeat or two of the broker's. */
    private static final long FIRST_HUNGER_MILLIS = 11_000;

    private static final int MOST_VALUES_PER_BUNCH = 1 << 20;

    private final WorkerSetup setup;
    private final Surroundings world;
    private final long id;
    private final Frames frames;
    private final Inbox inbox;
    private final Relevance relevance = new Relevance();
    private final Queue<Bunch> waiting = new ArrayDeque<>();
    private final Map<Long, Holding> holdings = new LinkedHashMap<>();
    private Condition condition = Condition.JOINING;
    private long job = JobIdentity.NONE;
    private @Nullable Engagement engagement;
    private @Nullable RuntimeException failure;
    private int running;
    private boolean plenty;
    private long lastHeard;
    private long nextHeartbeat;
    private long starvesAt;

    Worker(WorkerSetup setup, Surroundings world) {
        this.setup = setup;
        this.world = world;
        this.id = world.random().nextLong();
        this.frames = new Frames(world.transport(), world.random());
        this.inbox = new Inbox(world.memory(), world.listener());
        this.lastHeard = world.now();
    }

    void receiveControl(byte[] record) {
        if (!isOver()) {
            inbox.open(record).ifPresent(letter -> obey(letter.job(), letter.message()));
        }
    }

    /** Tells whether to fetch a request: for an idle thread, or one ahead while there is plenty for all workers. */
    boolean wantsRequest() {
        return isHungry() || (condition == Condition.WORKING && plenty && waiting.isEmpty());
    }

    void receiveRequest(byte[] record) {
        starvesAt = world.now() + HUNGER_MILLIS;
        inbox.open(record).ifPresent(letter -> {
            Engagement current = engagement;
            if (current == null || letter.job() != job || condition != Condition.WORKING) {
                inbox.skip(Skip.FOREIGN);
            } else if (letter.message() instanceof Request request && current.fits(request.points())) {
                relevance.objection(request).ifPresentOrElse(inbox::skip, () -> accept(current, request));
            } else {
                inbox.skip(Skip.MALFORMED);
            }
        });
    }

    /** Returns work for an idle thread, which owes {@link #evaluated} for all its points and then {@link #done}. */
    @Nullable
    Bunch take() {
        Bunch bunch = running < setup.threads() ? waiting.poll() : null;
        running += bunch == null ? 0 : 1;
        return bunch;
    }

    void evaluated(Bunch bunch, Block block, long nanos) {
        Request request = bunch.request();
        if (!isCurrent(bunch)) {
            return;
        }
        if (request == null) {
            check(bunch.engagement(), block);
            return;
        }
        Batch points = request.points().range(block.first(), block.size());
        Block placed = block.movedTo(request.first() + block.first());
        frames.send(Topic.RESULTS, job, new Values(request.session(), request.round(), nanos, points, placed));
    }

    void done(Bunch bunch) {
        if (!isHungry()) {
            starvesAt = Math.max(starvesAt, world.now() + HUNGER_MILLIS);
        }
        running--;
        Request request = bunch.request();
        if (request != null && isCurrent(bunch)) {
            holdings.computeIfPresent(key(request), (key, holding) -> holding.less(bunch.count()));
        }
    }

    /** Ends the worker, and has its requests given to others. */
    void fail(RuntimeException cause) {
        end(Condition.FAILED, cause);
    }

    /** Likewise, but for no fault. */
    void leave() {
        end(Condition.LEFT, null);
    }

    void tick() {
        if (!isOver() && world.now() >= nextHeartbeat) {
            beat();
        }
    }

    boolean isOver() {
        return condition.isGone();
    }

    /** Returns why the worker is over, unless the job is finished or it was told to leave. */
    Optional<RuntimeException> failure() {
        return Optional.ofNullable(failure);
    }

    /** Returns the milliseconds since a coordinator was last heard. */
    long silence() {
        return world.now() - lastHeard;
    }

    int busyThreads() {
        return running;
    }

    long skipped(Skip reason) {
        return inbox.skipped(reason);
    }

    private void obey(long sender, Message message) {
        boolean news = silence() > LONELY_MILLIS;
        if (message instanceof Announcement announcement) {
            if (sender != job) {
                join(sender, announcement);
            }
        } else if (sender != job && job != JobIdentity.NONE) {
            inbox.skip(Skip.FOREIGN);
        } else if (message instanceof Pulse pulse) {
            news |= relevance.hear(pulse);
        } else if (message instanceof Finished) {
            world.listener().note("the job is finished");
            condition = Condition.LEFT;
            waiting.clear();
        } else {
            inbox.skip(Skip.MALFORMED);
            return;
        }
        lastHeard = world.now();
        if (news && !isOver()) {
            beat();
        }
    }

    private void join(long announced, Announcement announcement) {
        try {
            Engagement next = Engagement.of(announced, announcement, setup);
            job = announced;
            engagement = next;
            condition = Condition.CHECKING;
            holdings.clear();
            waiting.clear();
            waiting.add(new Bunch(next, null, 0, 1));
            beat();
        } catch (InputException unsuitable) {
            job = announced;
            end(Condition.REFUSED, unsuitable);
        } catch (LuciolaException badCircuit) {
            inbox.skip(Skip.MALFORMED);
        }
    }

    private void check(Engagement current, Block answer) {
        try {
            current.check(answer);
        } catch (InputException different) {
            end(Condition.REFUSED, different);
            return;
        }
        world.listener().note("joined the job, with " + setup.threads() + " threads");
        condition = Condition.WORKING;
        starvesAt = world.now() + FIRST_HUNGER_MILLIS;
        beat();
    }

    private void accept(Engagement current, Request request) {
        int size = request.points().size();
        int fitting = Math.max(1, MOST_VALUES_PER_BUNCH / Math.max(1, current.columns(request.points())));
        int bunch = Math.min(request.bunch(), fitting);
        Held held = new Held(request.session(), request.number(), Held.digest(request.points()));
        plenty = request.plenty();
        holdings.put(key(request), new Holding(held, size));
        for (int first = 0; first < size; first += bunch) {
            waiting.add(new Bunch(current, request, first, Math.min(bunch, size - first)));
        }
    }

    private void end(Condition last, @Nullable RuntimeException cause) {
        if (!isOver()) {
            condition = last;
            failure = cause;
            waiting.clear();
            beat();
        }
    }

    private void beat() {
        long now = world.now();
        Condition told = isHungry() && now >= starvesAt ? Condition.STARVED : condition;
        List<Held> held = holdings.values().stream()
                .map(Holding::held)
                .limit(2L * setup.threads())
                .toList();
        frames.send(Topic.RESULTS, job, new Heartbeat(id, setup.name(), told, setup.threads(), held));
        nextHeartbeat = now + (silence() > LONELY_MILLIS ? LONELY_MILLIS : HEARTBEAT_MILLIS);
    }

    private boolean isHungry() {
        return condition == Condition.WORKING && running + waiting.size() < setup.threads();
    }

    private boolean isCurrent(Bunch bunch) {
        return !isOver() && bunch.engagement().equals(engagement);
    }

    /** Sessions are random, so this is unique. */
    private static long key(Request request) {
        return request.session() + request.number();
    }

    private record Holding(Held held, int pointsLeft) {
        @Nullable
        Holding less(int points) {
            return points >= pointsLeft ? null : new Holding(held, pointsLeft - points);
        }
    }
}
