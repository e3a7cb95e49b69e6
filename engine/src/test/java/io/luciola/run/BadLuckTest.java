package io.luciola.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.luciola.api.BlackBoxException;
import io.luciola.field.Dice;
import io.luciola.field.Primes;
import io.luciola.poly.Polynomial;
import io.luciola.probe.BlackBox;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Black boxes made to meet the run's own primes, and black boxes that are no rational functions. */
class BadLuckTest {
    private static final long SEED = 11;

    private final Trial trial = new Trial(2, SEED);
    private final Primes primes = new Primes(new Dice(SEED).fork("primes"), trial.primeBits);

    @Test
    void twinsPartWhenAPrimeTellsThemApart() {
        for (BigInteger n : List.of(prime(0), prime(0).multiply(prime(1)))) {
            KnownFunction plain = quotient(linear(BigInteger.ONE, BigInteger.TWO, BigInteger.TEN), one());
            KnownFunction alike = quotient(linear(n.add(BigInteger.ONE), BigInteger.TWO, BigInteger.TEN), one());

            trial.confirm(List.of(plain, alike, plain, alike));
            trial.confirm(List.of(alike, plain));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void survivesConstantsMadeOfItsOwnPrimes(boolean safe) {
        trial.safe = safe;
        for (BigInteger n : List.of(prime(0), prime(1), prime(0).multiply(prime(1)), prime(0).multiply(prime(2)))) {
            BigInteger one = BigInteger.ONE;
            trial.confirm(List.of(quotient(linear(n, one, BigInteger.ZERO), one())));
            trial.confirm(List.of(quotient(linear(one, one, n), Polynomial.constant(2, n))));
            trial.confirm(List.of(quotient(linear(one, one, n.add(one)), linear(one, one, one))));
            trial.confirm(List.of(quotient(linear(n.add(one), BigInteger.ZERO, BigInteger.ZERO), one())));
            trial.confirm(List.of(quotient(linear(n, n, n), linear(one, BigInteger.TWO, one))));
            trial.confirm(List.of(quotient(one(), linear(n, n.add(one), one))));
        }
        assertThat(trial.setbacks()).isPositive();
    }

    @Test
    void outvotesAFlakyBlackBox() {
        RandomFunctions random = new RandomFunctions(new Random(1), 2);
        List<KnownFunction> functions =
                List.of(random.of(List.of(random.dense(20, 200)), List.of(random.dense(6, 30))));
        BlackBox sound = KnownFunction.blackBox(functions);
        AtomicLong calls = new AtomicLong();
        trial.confirm(
                functions,
                (field, point) -> calls.incrementAndGet() % 97 == 0
                        ? new long[] {field.reduce(calls.get())}
                        : sound.evaluate(field, point));
        assertThat(trial.warnings).first().asString().contains("wrong value at the point");
    }

    @Test
    void refusesARandomBlackBoxAtOnce() {
        AtomicLong calls = new AtomicLong();
        assertRefused((field, point) -> new long[] {calls.incrementAndGet()}, "not deterministic");
        assertThat(calls.get()).isLessThan(10);
    }

    @Test
    void refusesABlackBoxThatTossesACoin() {
        Random coin = new Random(3);
        assertRefused((field, point) -> new long[] {point[coin.nextInt(2)]}, "not deterministic");
    }

    @Test
    void refusesWhatHasNoDegree() {
        assertRefused((field, point) -> new long[] {1, point[0] % 1000}, "output 2 is no rational function of degree");
    }

    @Test
    void refusesAnotherFunctionInEachPrime() {
        assertRefused(
                (field, point) -> new long[] {field.pow(field.add(point[0], point[1]), field.prime() % 29)},
                "primes in a row have failed");
    }

    @Test
    void refusesCoefficientsThatNeverSettle() {
        assertRefused(
                (field, point) -> new long[] {field.mul(point[0], new Dice(field.prime()).residue(field, 0))},
                "--max-primes");
    }

    @Test
    void refusesWhatIsNowhereDefined() {
        assertRefused((field, point) -> new long[] {field.inverse(0)}, "undefined at every point");
    }

    @Test
    void aRaisedLimitAdmitsTheDegree() {
        BlackBox power = (field, point) -> new long[] {field.add(field.pow(point[0], 150), point[1])};
        assertRefused(power, "--max-degree");
        trial.limits = new Limits(150, 100, 10);
        assertThat(trial.run(power).functions().get(0).numerator().totalDegree())
                .isEqualTo(150);
    }

    private void assertRefused(BlackBox blackBox, String cause) {
        trial.limits = new Limits(60, 100, 10);
        assertThatThrownBy(() -> trial.run(blackBox))
                .isInstanceOf(BlackBoxException.class)
                .hasMessageContaining(cause);
    }

    private BigInteger prime(int counter) {
        return BigInteger.valueOf(primes.field(counter).prime());
    }

    private static KnownFunction quotient(Polynomial numerator, Polynomial denominator) {
        return new KnownFunction(2, List.of(numerator), List.of(denominator));
    }

    private static Polynomial one() {
        return Polynomial.constant(2, BigInteger.ONE);
    }

    private static Polynomial linear(BigInteger x, BigInteger y, BigInteger constant) {
        return Polynomial.builder(2)
                .add(x, 1, 0)
                .add(y, 0, 1)
                .add(constant, 0, 0)
                .build();
    }
}
