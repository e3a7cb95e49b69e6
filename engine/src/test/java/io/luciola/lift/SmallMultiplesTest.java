package io.luciola.lift;

import static org.assertj.core.api.Assertions.assertThat;

import io.luciola.field.PrimeField;
import io.luciola.poly.ModPolynomial;
import io.luciola.poly.Polynomial;
import io.luciola.poly.RandomAlgebra;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SmallMultiplesTest {
    private final RandomAlgebra random = new RandomAlgebra(1);

    @ParameterizedTest
    @MethodSource("io.luciola.poly.Fields#all")
    void aScaledFactorIsRecognised(PrimeField field) {
        for (int trial = 0; trial < 20; trial++) {
            Polynomial factor = random.dense(3, 3, 2);
            Polynomial scaled = factor.multiply(Polynomial.constant(3, random.integer(80)));
            assertThat(SmallCoefficients.recognise(ModPolynomial.of(field, scaled)))
                    .contains(factor);
        }
    }

    @ParameterizedTest
    @MethodSource("io.luciola.poly.Fields#all")
    void largeCoefficientsAreNotGuessed(PrimeField field) {
        assertThat(SmallCoefficients.recognise(ModPolynomial.of(field, random.polynomial(3, 12, 0, 5, 80))))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {60, 120})
    void sixResiduesGiveTheirDenominatorFromFewerBitsThanOne(int bits) {
        BigInteger modulus = BigInteger.valueOf(3).pow((bits + bits / 6 + 16) * 2 / 3);
        BigInteger denominator =
                random.integer(bits - 2).abs().multiply(BigInteger.valueOf(3)).add(BigInteger.ONE);
        BigInteger content = denominator;
        List<BigInteger> residues = new ArrayList<>();
        for (int i = 0; i < 6; i++) {
            BigInteger numerator = random.integer(bits);
            content = content.gcd(numerator);
            residues.add(numerator.multiply(denominator.modInverse(modulus)).mod(modulus));
        }
        assertThat(CommonDenominator.of(residues, modulus)).isEqualTo(denominator.divide(content));
    }
}
