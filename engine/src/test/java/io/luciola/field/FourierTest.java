package io.luciola.field;

import static org.assertj.core.api.Assertions.assertThat;

import io.luciola.poly.Fields;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FourierTest {
    @ParameterizedTest
    @MethodSource("io.luciola.poly.Fields#all")
    void agreesWithTheSchoolbookUpToItsCapacity(PrimeField field) {
        Random random = new Random(1);
        Fourier fourier = Fourier.of(field);
        assertThat((long) fourier.capacity()).isEqualTo(Long.lowestOneBit(field.prime() - 1));
        for (int size = 1; size <= Math.min(512, fourier.capacity()); size *= 2) {
            long[] left = Fields.residues(field, random, size);
            long[] right = Fields.residues(field, random, size / 2 + 1);
            assertThat(fourier.cyclicProduct(left, right, size)).isEqualTo(Fields.product(field, left, right, size));
        }
    }
}
