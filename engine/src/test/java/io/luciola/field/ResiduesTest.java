package io.luciola.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.luciola.poly.RandomAlgebra;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResiduesTest {
    private final PrimeField field = RandomAlgebra.FIELD;
    private final RandomAlgebra random = new RandomAlgebra(1);

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 33})
    void loopsAgreeWithSingleOperations(int size) {
        long[] a = random.residues(size);
        long[] b = random.residues(size);
        long x = random.residue();

        assertThat(Residues.inverses(field, a))
                .isEqualTo(Arrays.stream(a).map(field::inverse).toArray());
        assertThat(Residues.scaled(field, a, x))
                .isEqualTo(Arrays.stream(a).map(v -> field.mul(v, x)).toArray());
        assertThat(Residues.products(field, a, b))
                .isEqualTo(IntStream.range(0, size)
                        .mapToLong(i -> field.mul(a[i], b[i]))
                        .toArray());
        assertThat(Residues.horner(field, a, size, x))
                .isEqualTo(RandomAlgebra.sparseValue(a, IntStream.range(0, size).toArray(), x));
    }

    @Test
    void changesOnlyTheGivenRange() {
        long[] values = {1, 1, 1, 7, 7};

        Residues.addMultiple(field, values, 1, new long[] {2, 3, 4}, 2, 10);
        assertThat(values).containsExactly(1, 21, 31, 7, 7);

        Residues.addRoot(field, values, 3, field.neg(2));
        assertThat(values).containsExactly(2, 43, 83, 31, 7);
    }

    @Test
    void oneZeroAmongTheInversesIsAPole() {
        assertThatThrownBy(() -> Residues.inverses(field, new long[] {3, 0, 5})).isInstanceOf(Pole.class);
    }
}
