package io.luciola.field;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VectorFieldTest {
    private static final int LANES = 20_000;

    /** The rounding errors are largest where the operands are near the ends of their range. */
    @ParameterizedTest
    @ValueSource(longs = {3, 65_537, (1L << 49) + 69, (1L << 50) - 27, (1L << 50) - 35})
    void multiplyAddIsExactAndStaysInRange(long prime) {
        PrimeField field = PrimeField.of(prime);
        VectorField vectors = new VectorField(field, LANES);
        Random random = new Random(prime);
        double[] a = extremes(random, prime);
        double[] b = extremes(random, prime);
        double[] c = extremes(random, prime);
        double[] results = new double[LANES];

        vectors.multiplyAdd(results, a, b, c);

        for (int i = 0; i < LANES; i++) {
            long product = field.mul(field.reduce((long) a[i]), field.reduce((long) b[i]));
            assertThat(vectors.residue(results[i])).isEqualTo(field.add(product, field.reduce((long) c[i])));
            assertThat(Math.abs(results[i])).isLessThan(0.76 * (double) prime);
        }
    }

    private static double[] extremes(Random random, long prime) {
        double[] row = new double[LANES];
        for (int i = 0; i < LANES; i++) {
            long magnitude = prime - 1 - (random.nextLong(prime) >> random.nextInt(50));
            row[i] = (double) (random.nextBoolean() ? magnitude : -magnitude);
        }
        return row;
    }
}
