package io.luciola.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.luciola.api.LuciolaException;
import io.luciola.field.PrimeField;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The target of {@code ops/fuzz store}: the first byte chooses a decoder, and the others are its record. */
public class StoreFuzz {
    public static void fuzzerInitialize(String[] corpus) throws IOException {
        for (byte[] seed : seeds()) {
            Files.write(Path.of(corpus[0], "seed" + seed[0]), seed);
        }
    }

    public static void fuzzerTestOneInput(byte[] bytes) {
        try {
            read(bytes);
        } catch (LuciolaException clearError) {
            // That is the right answer to most inputs.
        }
    }

    @Test
    void aRecordThatIsCutShortIsRefused() {
        for (byte[] seed : seeds()) {
            assertThat(read(seed)).isNotNull();
            for (int length = 1; length < seed.length; length++) {
                byte[] cut = Arrays.copyOf(seed, length);
                assertThatThrownBy(() -> read(cut)).isInstanceOf(LuciolaException.class);
            }
        }
    }

    private static List<byte[]> seeds() {
        Encoder entry = new Encoder().count(0);
        EntryCodec.write(Samples.entry(1, 3, 5), entry);
        Encoder lifting = new Encoder().count(1);
        LiftingCodec.write(Samples.lifting(1, 4), lifting);

        return List.of(
                entry.toBytes(),
                lifting.toBytes(),
                new Encoder().count(2).raw(Samples.MANIFEST.encode()).toBytes());
    }

    private static Object read(byte[] bytes) {
        byte[] record = Arrays.copyOfRange(bytes, Math.min(1, bytes.length), bytes.length);
        return switch (bytes.length == 0 ? 0 : bytes[0]) {
            case 0 -> EntryCodec.read(new Decoder(record, 0), PrimeField::of);
            case 1 -> LiftingCodec.read(new Decoder(record, 0));
            case 2 -> Manifest.decode(record);

            case 3 -> Snapshot.restore(Envelope.seal(Keys.of(Keys.PROGRESS, 1, "f"), out -> out.raw(record)), null);
            default -> Envelope.open(sealed(record)).map(Envelope::content);
        };
    }

    private static byte[] sealed(byte[] record) {
        return ByteBuffer.allocate(record.length + Integer.BYTES)
                .put(record)
                .putInt(SealedFile.checksum(record, record.length))
                .array();
    }
}
