package io.luciola.storage;

import static org.assertj.core.api.Assertions.assertThat;

import io.luciola.field.PrimeField;
import io.luciola.lift.Coefficients;
import io.luciola.lift.Lifting;
import io.luciola.poly.Factor;
import io.luciola.poly.Fraction;
import io.luciola.poly.Polynomial;
import io.luciola.poly.Support;
import io.luciola.probe.Batch;
import io.luciola.probe.Block;
import io.luciola.run.Checkpoint;
import io.luciola.run.FunctionState;
import io.luciola.run.JournalEntry;
import io.luciola.run.Limits;
import io.luciola.run.Settings;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded contents for a store, and ways to look at one. */
final class Samples {
    static final Manifest MANIFEST = new Manifest(
            new Settings(List.of("x", "y"), -7, 63, false, Limits.DEFAULT), Map.of("the input", "a"), Map.of());

    private static final PrimeField FIELD = PrimeField.of(Long.MAX_VALUE - 24);

    private Samples() {}

    static RocksJobStore open(Path directory) {
        RocksJobStore store = RocksJobStore.open(directory, warning -> {
            throw new AssertionError(warning);
        });
        store.createOrResume(MANIFEST, Map::of);
        return store;
    }

    static JournalEntry entry(long seed, int points, int columns) {
        Random random = new Random(seed);
        BitSet poles = new BitSet();
        poles.set(random.nextInt(points), points > 1);
        int[] outputs = seed % 3 == 0
                ? null
                : IntStream.range(0, columns).map(i -> i + i / 3 * 200).toArray();
        return new JournalEntry(
                new Batch(
                        FIELD,
                        2,
                        points,
                        random.longs(2L * points, 0, FIELD.prime()).toArray(),
                        outputs),
                new Block(
                        0,
                        points,
                        columns,
                        random.longs((long) points * columns, 0, FIELD.prime()).toArray(),
                        poles),
                random.nextBoolean());
    }

    /** Has open, accepted and tentative coefficients, and factors on both sides. */
    static Lifting lifting(long seed, int terms) {
        Random random = new Random(seed);
        Polynomial factor = Polynomial.builder(2)
                .add(BigInteger.valueOf(-3), 0, 0)
                .add(new BigInteger(90, random).add(BigInteger.ONE), 200, 1)
                .build();
        int[] exponents = IntStream.range(0, 2 * terms).map(i -> i / 2).toArray();
        return new Lifting(
                List.of(new Factor(factor, -2), new Factor(Polynomial.variable(2, 1), 300)),
                Fraction.of(side -> Support.ofSorted(2, terms, exponents)),
                Fraction.of(side -> coefficients(random, terms)),
                coefficients(random, 1),
                new BigInteger(200, random));
    }

    private static Coefficients coefficients(Random random, int size) {
        BigInteger[] numerators = new BigInteger[size];
        BigInteger[] denominators = new BigInteger[size];
        BitSet tentative = new BitSet();
        for (int i = 0; i < size; i++) {
            numerators[i] = new BigInteger(random.nextInt(200), random).subtract(BigInteger.TEN);
            denominators[i] = random.nextInt(3) == 0 ? null : BigInteger.valueOf(1 + random.nextInt(3));
            tentative.set(i, denominators[i] != null && random.nextBoolean());
        }
        return new Coefficients(numerators, denominators, tentative);
    }

    static Checkpoint checkpoint(int primeCounter, FunctionState... states) {
        List<String> tags = IntStream.range(0, states.length)
                .mapToObj(i -> "f[" + i + ",\u03b5]")
                .toList();
        return new Checkpoint(primeCounter, tags, entry(0, 1, states.length), List.of(states));
    }

    /** Returns all that an entry says, in a form that can be compared. */
    static List<Object> content(JournalEntry entry) {
        Batch points = entry.points();
        List<Object> content = new ArrayList<>(List.of(
                points.field(),
                entry.confirmed(),
                Arrays.toString(points.outputs()),
                entry.values().columns()));
        for (int point = 0; point < points.size(); point++) {
            content.add(Arrays.toString(points.point(point)));
            for (int column = 0;
                    !entry.values().isPole(point) && column < entry.values().columns();
                    column++) {
                content.add(entry.values().value(point, column));
            }
        }
        return content;
    }

    static void assertSame(Checkpoint actual, Checkpoint expected) {
        assertThat(actual.primeCounter()).isEqualTo(expected.primeCounter());
        assertThat(actual.tags()).isEqualTo(expected.tags());
        assertThat(content(actual.witness())).isEqualTo(content(expected.witness()));
        assertThat(actual.states()).usingRecursiveComparison().isEqualTo(expected.states());
    }

    /** Returns every file below a directory by its relative name. */
    static Map<String, ByteBuffer> files(Path directory) throws IOException {
        Map<String, ByteBuffer> files = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(directory)) {
            for (Path path : paths.filter(Files::isRegularFile).toList()) {
                files.put(directory.relativize(path).toString(), ByteBuffer.wrap(Files.readAllBytes(path)));
            }
        }
        return files;
    }

    static void copy(Path from, Path to) throws IOException {
        for (Map.Entry<String, ByteBuffer> file : files(from).entrySet()) {
            Files.createDirectories(to.resolve(file.getKey()).getParent());
            Files.write(to.resolve(file.getKey()), file.getValue().array());
        }
    }

    static void flip(Path file, long position) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        bytes[(int) position] ^= 0x55;
        Files.write(file, bytes);
    }
}
