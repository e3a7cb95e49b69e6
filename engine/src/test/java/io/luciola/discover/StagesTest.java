package io.luciola.discover;

import static org.assertj.core.api.Assertions.assertThat;

import io.luciola.field.Dice;
import io.luciola.field.PrimeField;
import io.luciola.inquiry.Cohort;
import io.luciola.inquiry.Oracle;
import io.luciola.poly.Factor;
import io.luciola.poly.Fields;
import io.luciola.poly.Fraction;
import io.luciola.poly.Image;
import io.luciola.poly.ModPolynomial;
import io.luciola.poly.Polynomial;
import io.luciola.poly.RandomAlgebra;
import io.luciola.survey.Profile;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class StagesTest {
    private static final int VARIABLES = 4;
    private static final String DENSE = "Newton on a grid";

    private final RandomAlgebra random = new RandomAlgebra(1);
    private final List<String> notes = new ArrayList<>();
    private List<Image> images = List.of();
    private int poleEvery = Integer.MAX_VALUE;
    private int poles;

    @ParameterizedTest
    @MethodSource("io.luciola.poly.Fields#all")
    void aDenseFunctionTakesAProbePerTerm(PrimeField field) {
        assertThat(probes(field, List.of(), List.of(new Fraction<>(dense(9), dense(9)))))
                .isLessThanOrEqualTo(2 * 715);
        assertThat(notes).anyMatch(note -> note.contains(DENSE));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2, 9})
    void aPoleOnTheGridCostsOneProbe(int degree) {
        List<Fraction<Polynomial>> functions = List.of(new Fraction<>(dense(9), dense(degree)));
        int plain = probes(RandomAlgebra.FIELD, List.of(), functions);
        poleEvery = 7;

        int withPoles = probes(RandomAlgebra.FIELD, List.of(), functions);

        assertThat(poles).isGreaterThan(50);
        assertThat(withPoles).isEqualTo(plain + poles);
        assertThat(notes).anyMatch(note -> note.contains(DENSE));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSmallSideWithGapsIsSolvedFirst(boolean above) {
        Polynomial small = RandomAlgebra.plus(1, random.polynomial(VARIABLES, 4, 5, 9, 20));
        Fraction<Polynomial> function = above ? new Fraction<>(small, dense(9)) : new Fraction<>(dense(9), small);

        assertThat(probes(RandomAlgebra.FIELD, List.of(), List.of(function))).isLessThanOrEqualTo(715 + 60);
        assertThat(notes).anyMatch(note -> note.contains(DENSE));
    }

    @Test
    void polynomialsOfDifferentShapesShareZippelsSteps() {
        int terms = VARIABLES * 13 * 27;
        assertThat(probes(RandomAlgebra.FIELD, List.of(), longInOneVariableEach()))
                .isLessThan(terms * 6 / 10);
        assertThat(notes).anyMatch(note -> note.contains("Zippel's steps"));
    }

    @Test
    void aPoleInAStepHandsTheFunctionToTheLines() {
        poleEvery = 50;
        probes(RandomAlgebra.FIELD, List.of(), longInOneVariableEach());

        assertThat(poles).isPositive();
        assertThat(notes).anyMatch(note -> note.contains("Zippel's steps"));
    }

    @Test
    void evenPowersCostNoMoreThanConsecutiveOnes() {
        Polynomial plain = dense(8);
        Polynomial.Builder even = Polynomial.builder(VARIABLES);
        for (int term = 0; term < plain.terms(); term++) {
            int at = term;
            even.add(
                    plain.coefficient(term),
                    IntStream.range(0, VARIABLES)
                            .map(v -> 2 * plain.exponent(at, v))
                            .toArray());
        }

        assertThat(probes(RandomAlgebra.FIELD, List.of(), List.of(new Fraction<>(even.build(), dense(0)))))
                .isLessThanOrEqualTo(plain.terms());
        assertThat(notes).anyMatch(note -> note.contains(DENSE));
    }

    @Test
    void smallerFunctionsShareTheGridOfTheHardest() {
        List<Fraction<Polynomial>> functions = List.of(
                new Fraction<>(dense(9), dense(9)),
                new Fraction<>(dense(5), dense(6)),
                new Fraction<>(random.dense(VARIABLES, 2, 4), dense(3)));
        assertThat(probes(RandomAlgebra.FIELD, List.of(), functions)).isLessThanOrEqualTo(2 * 715 + 20);
    }

    @ParameterizedTest
    @MethodSource("io.luciola.poly.Fields#all")
    void sparseFunctionsTakeAFewProbesPerTermAndVariable(PrimeField field) {
        for (int trial = 0; trial < 10; trial++) {
            Fraction<Polynomial> function =
                    Fraction.of(side -> RandomAlgebra.plus(1, random.polynomial(VARIABLES, 20, 1, 25, 20)));
            assertThat(probes(field, List.of(), List.of(function))).isLessThanOrEqualTo(2 * 42 * VARIABLES);
        }
    }

    @Test
    void aSmallFunctionTeachesItsQuadraticFactorToALargeOne() {
        Polynomial factor = dense(2);
        Polynomial square = factor.multiply(factor);
        List<Fraction<Polynomial>> functions = List.of(
                new Fraction<>(dense(3), square.multiply(square).multiply(factor)), new Fraction<>(dense(2), factor));

        assertThat(probes(RandomAlgebra.FIELD, List.of(), functions)).isLessThanOrEqualTo(35 + 2 * 15);
        assertThat(images.get(0).known()).containsExactly(new Factor(factor, -5));
    }

    @Test
    void wrongHintsCostNothingAndARightOneSaves() {
        Polynomial factor = dense(3);
        List<Fraction<Polynomial>> functions = List.of(new Fraction<>(dense(3), factor.multiply(dense(2))));
        List<Polynomial> wrong = List.of(
                RandomAlgebra.plus(1, factor),
                factor.multiply(factor),
                dense(0),
                Polynomial.builder(VARIABLES).build());
        int plain = probes(RandomAlgebra.FIELD, List.of(), functions);

        assertThat(probes(RandomAlgebra.FIELD, wrong, functions)).isEqualTo(plain);
        assertThat(images.get(0).known()).isEmpty();
        assertThat(probes(RandomAlgebra.FIELD, List.of(factor), functions)).isLessThanOrEqualTo(35 + 15);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void homogeneityInSomeVariablesSavesAStage(int weight) {
        Fraction<Polynomial> function = Fraction.of(side -> {
            Polynomial.Builder sum = Polynomial.builder(VARIABLES);
            for (int i = 0; i < 27; i++) {
                sum.add(random.integer(20), i % 3, 6 - weight * (i / 3 % 3) - i / 9, i / 3 % 3, i / 9);
            }
            return sum.add(BigInteger.ONE, 0, 0, 0, 6).build();
        });

        assertThat(probes(RandomAlgebra.FIELD, List.of(), List.of(function))).isLessThanOrEqualTo(70);
        assertThat(notes).anyMatch(note -> note.contains("homogeneity"));
    }

    /** Each has the powers up to 12 of one variable, and up to 2 of the others. */
    private List<Fraction<Polynomial>> longInOneVariableEach() {
        List<Fraction<Polynomial>> functions = new ArrayList<>();
        for (int v = 0; v < VARIABLES; v++) {
            Polynomial.Builder sum = Polynomial.builder(VARIABLES);
            for (int i = 0; i < 13 * 27; i++) {
                List<Integer> monomial = new ArrayList<>(List.of(i % 3, i / 3 % 3, i / 9 % 3));
                monomial.add(v, i / 27);
                sum.add(random.integer(20), monomial.stream().mapToInt(e -> e).toArray());
            }
            functions.add(new Fraction<>(sum.build(), dense(0)));
        }
        return functions;
    }

    private Polynomial dense(int degree) {
        return random.dense(VARIABLES, VARIABLES, degree);
    }

    /** Interpolates, checks the results, and returns the number of probes after the survey. */
    private int probes(PrimeField field, List<Polynomial> hints, List<Fraction<Polynomial>> functions) {
        List<Image> exact = functions.stream()
                .map(function -> new Image(List.of(), function.map(side -> ModPolynomial.of(field, side))))
                .toList();
        List<ToLongFunction<long[]>> outputs = new ArrayList<>();
        exact.forEach(image -> outputs.add(point -> valueOrPole(image, point)));
        Oracle oracle = new Oracle(field, VARIABLES, outputs);
        Cohort<Profile> profiles = oracle.survey();
        oracle.takeProbes();
        poles = 0;
        Planner planner = new Planner(field, List.of("a", "b", "c", "d"), new Dice(2), 100, notes::add);
        Cohort<Image> found = oracle.resolve(planner.interpolate(profiles, hints));

        long[] point = Fields.residues(field, new Random(3), VARIABLES);
        images = IntStream.range(0, exact.size())
                .mapToObj(output -> found.members().stream()
                        .filter(member -> member.output() == output)
                        .findFirst()
                        .orElseThrow()
                        .state())
                .toList();
        assertThat(images.stream().map(image -> image.evaluate(point)).toList())
                .isEqualTo(exact.stream().map(image -> image.evaluate(point)).toList());
        return oracle.takeProbes();
    }

    private long valueOrPole(Image image, long[] point) {
        if (Arrays.hashCode(point) % poleEvery == 0) {
            poles++;
            return image.quotient().numerator().field().inverse(0);
        }
        return image.evaluate(point);
    }
}
