package io.luciola.kafka;

import static org.assertj.core.api.Assertions.assertThat;

import io.luciola.field.PrimeField;
import io.luciola.kafka.Message.Announcement;
import io.luciola.kafka.Message.Condition;
import io.luciola.kafka.Message.Echo;
import io.luciola.kafka.Message.Finished;
import io.luciola.kafka.Message.Heartbeat;
import io.luciola.kafka.Message.Held;
import io.luciola.kafka.Message.Pulse;
import io.luciola.kafka.Message.Request;
import io.luciola.kafka.Message.Values;
import io.luciola.probe.Batch;
import io.luciola.probe.Block;
import io.luciola.run.ProgressListener;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class InboxTest {
    private static final PrimeField FIELD = PrimeField.of(101);
    private static final Batch POINT = new Batch(FIELD, 2, 1, new long[] {3, 4}, null);
    private static final Block ROW = new Block(0, 1, 2, new long[] {5, 100}, new BitSet());
    static final List<Message> MESSAGES = List.of(
            new Announcement(List.of("x", "y"), POINT, ROW, new byte[] {1, 2, 3}),
            new Pulse(1, 2),
            new Finished(),
            new Request(1, 2, 3, 4, 5, true, new Batch(FIELD, 1, 2, new long[] {3, 4}, new int[] {7, 90})),
            new Values(1, 2, 3, POINT, ROW),
            new Heartbeat(1, "node:7", Condition.STARVED, 2, List.of(new Held(1, 2, 3))),
            new Echo(1));

    private final Random random = new Random(1);
    private final Inbox inbox = new Inbox(4L * Frames.PAYLOAD_BYTES, ProgressListener.NONE);

    @Test
    void theLayoutOfARecordIsFixed() {
        List<byte[]> records = new ArrayList<>();
        new Frames((topic, record) -> records.add(record), () -> 9).send(Topic.CONTROL, 7, new Pulse(1, 2));

        assertThat(HexFormat.of().formatHex(records.get(0)))
                .matches("4c554349010{15}70{15}90{15}1" + "020{15}10{15}2" + "\\w{8}");
    }

    @Test
    void everyMessageComesBackAsItWasSent() {
        for (Message message : MESSAGES) {
            Inbox.Letter letter = inbox.open(records(message).get(0)).orElseThrow();
            assertThat(letter).usingRecursiveComparison().isEqualTo(new Inbox.Letter(7, message));
        }
    }

    @Test
    void everyDamagedOrShortenedRecordIsCounted() {
        byte[] record = records(MESSAGES.get(4)).get(0);
        for (int i = 0; i < record.length; i++) {
            byte[] damaged = record.clone();
            damaged[i] ^= 4;
            assertThat(inbox.open(damaged)).isEmpty();
            assertThat(inbox.open(Arrays.copyOf(record, i))).isEmpty();
        }
        assertThat(inbox.skipped(Skip.MALFORMED)).isEqualTo(2L * record.length);
    }

    @Test
    void anotherVersionIsToldFromDamage() {
        byte[] record = records(new Finished()).get(0);
        record[Integer.BYTES]++;

        assertThat(inbox.open(sealed(record))).isEmpty();
        assertThat(inbox.skipped(Skip.VERSION)).isEqualTo(1);
    }

    @Test
    void nonsenseWithARightChecksumIsReadOrSkippedButThrowsNothing() {
        for (int trial = 0; trial < 20_000; trial++) {
            byte[] record = records(MESSAGES.get(trial % MESSAGES.size())).get(0);
            for (int hits = 1 + random.nextInt(3); hits > 0; hits--) {
                record[random.nextInt(record.length)] = (byte) random.nextInt();
            }
            inbox.open(sealed(record));
        }
        assertThat(inbox.skipped(Skip.MALFORMED)).isGreaterThan(5_000);
    }

    @Test
    void partsMayComeInAnyOrderAndTwice() {
        List<byte[]> parts = records(large());

        assertThat(inbox.open(parts.get(2))).isEmpty();
        assertThat(inbox.open(parts.get(0))).isEmpty();
        assertThat(inbox.open(parts.get(2))).isEmpty();
        Message whole = inbox.open(parts.get(1)).orElseThrow().message();

        assertThat(Arrays.equals(((Announcement) whole).circuit(), large().circuit()))
                .isTrue();
        assertThat(inbox.skipped(Skip.REPEATED)).isEqualTo(1);
    }

    @Test
    void messagesThatNeverBecomeWholeMakeRoomForOthers() {
        for (int i = 0; i < 10; i++) {
            inbox.open(records(large()).get(0));
        }
        assertThat(inbox.skipped(Skip.MALFORMED)).isEqualTo(6);
        assertThat(records(large()).stream().flatMap(part -> inbox.open(part).stream()))
                .hasSize(1);
    }

    @Test
    void aMessageThatCannotFitIsReportedOnce() {
        List<String> warnings = new ArrayList<>();
        Inbox small = new Inbox(Frames.PAYLOAD_BYTES, new ProgressListener() {
            @Override
            public void warning(String message) {
                warnings.add(message);
            }
        });

        records(large()).forEach(small::open);

        assertThat(warnings).singleElement().asString().contains("2 MB", "-Xmx");
    }

    @Test
    void leftoversForgetTheOldestBeyondTheirBudget() {
        Leftovers leftovers = new Leftovers(3_000);
        Batch points = new Batch(FIELD, 1, 100, LongStream.range(0, 100).toArray(), null);
        Values values = new Values(1, 1, 1, points, new Block(0, 100, 1, new long[100], new BitSet()));
        IntStream.range(0, 100).forEach(point -> leftovers.add(values, point));

        assertThat(leftovers.take(points, 0)).isEmpty();
        assertThat(leftovers.take(points, 99)).isPresent();
        assertThat(leftovers.add(values, 99)).as("a repeat of what was served").isFalse();
        assertThat(leftovers.take(points, 99)).isEmpty();
    }

    private static Announcement large() {
        byte[] circuit = new byte[2 * Frames.PAYLOAD_BYTES];
        new Random(2).nextBytes(circuit);
        return new Announcement(List.of("x", "y"), POINT, ROW, circuit);
    }

    private static byte[] sealed(byte[] record) {
        return ByteBuffer.wrap(record)
                .putInt(record.length - Frames.CHECKSUM_BYTES, Frames.checksum(record))
                .array();
    }

    private List<byte[]> records(Message message) {
        List<byte[]> records = new ArrayList<>();
        new Frames((topic, record) -> records.add(record), random).send(Topic.RESULTS, 7, message);
        return records;
    }
}
