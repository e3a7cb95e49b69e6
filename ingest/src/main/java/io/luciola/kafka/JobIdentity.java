package io.luciola.kafka;

import io.luciola.api.BlackBoxException;
import io.luciola.api.InputException;
import io.luciola.field.Dice;
import io.luciola.field.PrimeField;
import io.luciola.field.Primes;
import io.luciola.kafka.Message.Announcement;
import io.luciola.probe.Batch;
import io.luciola.probe.Block;
import io.luciola.probe.Portable;
import io.luciola.probe.Prober;
import io.luciola.run.Settings;
import java.nio.ByteBuffer;
import java.security.SecureRandom;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * What tells a job from all others, whatever their names: a random id, and the values of its black box at a reference
 * point, which every worker has to reproduce. It is made once, and kept across the invocations of the job.
 */
public final class JobIdentity {
    /** No job has this id. */
    static final long NONE = 0;

    private static final int ATTEMPTS = 64;

    private final long id;
    private final Announcement reference;

    private JobIdentity(long id, Announcement reference) {
        this.id = id;
        this.reference = reference;
    }

    /** Evaluates the job's own black box: once, unless that hits a pole. */
    public static JobIdentity create(Settings settings, Prober local) {
        return create(settings, local, new SecureRandom());
    }

    static JobIdentity create(Settings settings, Prober local, RandomGenerator random) {
        Dice dice = new Dice(settings.seed()).fork("reference");
        Primes primes = new Primes(dice.fork("primes"), settings.primeBits());
        int variables = settings.variables().size();
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            PrimeField field = primes.field(attempt);
            Batch point = new Batch(field, variables, 1, dice.fork(attempt).point(field, variables), null);
            Block[] answer = new Block[1];
            local.probe(point, block -> answer[0] = block.only(0, 0));
            if (answer[0].columns() > Decoder.MOST_OUTPUTS) {
                throw new InputException("--kafka takes at most " + Decoder.MOST_OUTPUTS + " outputs, not "
                        + answer[0].columns() + "; split the job");
            }
            if (!answer[0].isPole(0)) {
                return new JobIdentity(
                        random.nextLong() | 1, new Announcement(settings.variables(), point, answer[0], new byte[0]));
            }
        }
        throw new BlackBoxException(
                "the black box is undefined at every point tried, in " + ATTEMPTS + " primes: it divides by zero");
    }

    public byte[] encode() {
        byte[] body = Encoder.encode(reference);
        return ByteBuffer.allocate(1 + Long.BYTES + body.length)
                .put(Frames.VERSION)
                .putLong(id)
                .put(body)
                .array();
    }

    /** Returns nothing for bytes of another version, or of no identity. */
    public static Optional<JobIdentity> decode(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        if (bytes.length <= Long.BYTES || in.get() != Frames.VERSION) {
            return Optional.empty();
        }
        long id = in.getLong();
        return new Decoder()
                .decode(in)
                .filter(Announcement.class::isInstance)
                .map(message -> new JobIdentity(id, (Announcement) message));
    }

    long id() {
        return id;
    }

    int variables() {
        return reference.point().variables();
    }

    int outputs() {
        return reference.values().columns();
    }

    /** Returns the number of values that a point of a batch yields. */
    int columns(Batch batch) {
        int[] wanted = batch.outputs();
        return wanted == null ? outputs() : wanted.length;
    }

    Announcement announcement(@Nullable Portable circuit) {
        return circuit == null
                ? reference
                : new Announcement(reference.variables(), reference.point(), reference.values(), circuit.encode());
    }
}
