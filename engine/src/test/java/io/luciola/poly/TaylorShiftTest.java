package io.luciola.poly;

import static org.assertj.core.api.Assertions.assertThat;

import io.luciola.field.PrimeField;
import io.luciola.field.Residues;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class TaylorShiftTest {
    @Test
    void shiftsTheArgumentAndCanBeUndone() {
        PrimeField field = RandomAlgebra.FIELD;
        RandomAlgebra random = new RandomAlgebra(1);
        for (int trial = 0; trial < 50; trial++) {
            int variables = random.between(1, 4);
            ModPolynomial polynomial = random.modPolynomial(variables, random.between(0, 10), 0, 7);
            long[] shift = random.residues(variables);
            Arrays.setAll(shift, v -> random.between(0, 2) == 0 ? 0 : shift[v]);
            long[] point = random.residues(variables);
            long[] moved = new long[variables];
            Arrays.setAll(moved, v -> field.add(point[v], shift[v]));

            ModPolynomial shifted = TaylorShift.shift(polynomial, shift);
            ModPolynomial back = TaylorShift.shift(shifted, Residues.scaled(field, shift, field.neg(1)));

            assertThat(shifted.evaluate(point)).isEqualTo(polynomial.evaluate(moved));
            assertThat(RandomAlgebra.terms(back)).isEqualTo(RandomAlgebra.terms(polynomial));
        }
    }
}
