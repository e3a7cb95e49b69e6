package io.luciola.discover;

import static org.assertj.core.api.Assertions.assertThat;

import io.luciola.field.Dice;
import io.luciola.field.PrimeField;
import io.luciola.inquiry.Cohort;
import io.luciola.inquiry.Oracle;
import io.luciola.poly.Fraction;
import io.luciola.poly.Image;
import io.luciola.poly.ModPolynomial;
import io.luciola.poly.RandomAlgebra;
import io.luciola.poly.Univariate;
import io.luciola.survey.LineFit;
import io.luciola.survey.Profile;
import io.luciola.survey.ShiftScan;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CuytLeeTest {
    private final RandomAlgebra random = new RandomAlgebra(1);

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void reproducesThePapersExample(boolean topDown) {
        PrimeField field = PrimeField.of(509);
        Oracle oracle = Oracle.of(List.of(new Fraction<>(
                RandomAlgebra.sum(field, new int[] {3, 1, 0}, new int[] {7, 0, 1}),
                RandomAlgebra.sum(field, new int[] {1, 1, 0}, new int[] {1, 0, 1}, new int[] {4, 1, 1}))));
        ZippelLines lines =
                new ZippelLines(field, new int[] {0, 1}, new long[] {1, 10}, new long[] {4, 1}, new Dice(1));
        Cohort<Profile> profiles = oracle.survey();
        oracle.takeProbes();

        Cohort<ShiftScan.Shifted> shifted = atAnchors(oracle, profiles, lines);
        Image image = oracle.resolve(CuytLee.interpolate(shifted, lines, profile -> topDown))
                .states()
                .get(0);

        Fraction<Univariate> line = shifted.states().get(0).line();
        long inverse = field.inverse(line.denominator().coefficient(0));
        assertThat(line.numerator().scale(inverse).coefficients()).containsExactly(316, 464);
        assertThat(line.denominator().scale(inverse).coefficients()).containsExactly(1, 178, 317);
        assertThat(RandomAlgebra.terms(image.quotient().numerator()))
                .isEqualTo(Map.of(List.of(1, 0), 291L, List.of(0, 1), 170L));
        assertThat(RandomAlgebra.terms(image.quotient().denominator()))
                .isEqualTo(Map.of(List.of(1, 0), 97L, List.of(0, 1), 97L, List.of(1, 1), 388L));
        assertThat(oracle.takeProbes()).isLessThanOrEqualTo(12);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void recoversRandomFunctionsUnderAFullShift(boolean topDown) {
        for (int trial = 0; trial < 25; trial++) {
            int variables = random.between(1, 4);
            List<Fraction<ModPolynomial>> functions = List.of(function(variables), function(variables));
            Oracle oracle = Oracle.of(functions);
            ZippelLines lines = lines(random.residues(variables));

            Cohort<ShiftScan.Shifted> shifted = atAnchors(oracle, oracle.survey(), lines);

            assertRecovered(oracle.resolve(CuytLee.interpolate(shifted, lines, profile -> topDown)), functions);
        }
    }

    @Test
    void thePlannerRecoversRandomFunctionsBesideConstants() {
        PrimeField field = RandomAlgebra.FIELD;
        for (int trial = 0; trial < 40; trial++) {
            int variables = random.between(1, 7);
            Fraction<ModPolynomial> constant =
                    Image.constant(field, variables, List.of(), trial % 3).quotient();
            List<Fraction<ModPolynomial>> functions = List.of(function(variables), constant, function(variables));
            Oracle oracle = Oracle.of(functions);
            Planner planner = new Planner(field, Collections.nCopies(variables, "z"), new Dice(trial), 100, note -> {});

            assertRecovered(oracle.resolve(planner.interpolatePlainly(oracle.survey())), functions);
        }
    }

    @Test
    void solvedDegreesLeaveTheSystemsSoThatADenseFunctionTakesAProbePerTerm() {
        Fraction<ModPolynomial> dense = Fraction.of(side -> random.modPolynomial(2, 3_000, 0, 6));
        int terms = dense.numerator().terms() + dense.denominator().terms();

        assertThat(probes(dense, false)).isEqualTo(terms).isLessThan(probes(dense, true));
    }

    @Test
    void removalFromTheTopKeepsASparseFunctionSparse() {
        Fraction<ModPolynomial> sparse = Fraction.of(side -> random.modPolynomial(6, 3, 10, 10));

        assertThat(probes(sparse, true)).isLessThan(probes(sparse, false));
    }

    /** Returns the probes after the survey, under a shift of all variables. */
    private int probes(Fraction<ModPolynomial> function, boolean topDown) {
        Oracle oracle = Oracle.of(List.of(function));
        ZippelLines lines = lines(random.residues(function.numerator().support().variables()));
        Cohort<Profile> profiles = oracle.survey();
        oracle.takeProbes();
        Cohort<ShiftScan.Shifted> shifted = atAnchors(oracle, profiles, lines);
        assertRecovered(oracle.resolve(CuytLee.interpolate(shifted, lines, profile -> topDown)), List.of(function));
        return oracle.takeProbes();
    }

    private Fraction<ModPolynomial> function(int variables) {
        return Fraction.of(side -> random.modPolynomial(variables, random.between(1, 8), random.between(0, 2), 6));
    }

    private ZippelLines lines(long[] shift) {
        long[] anchors = random.residues(shift.length);
        anchors[0] = 1;
        return new ZippelLines(
                RandomAlgebra.FIELD, IntStream.range(0, shift.length).toArray(), anchors, shift, new Dice(3));
    }

    private static Cohort<ShiftScan.Shifted> atAnchors(Oracle oracle, Cohort<Profile> profiles, ZippelLines lines) {
        return oracle.resolve(profiles.then(profile -> new LineFit(profile.target(), lines.atAnchors(), 100)
                .fit()
                .map(line -> new ShiftScan.Shifted(profile, line))));
    }

    /** The same values from the same numbers of terms leave no room for a common factor. */
    private void assertRecovered(Cohort<Image> images, List<Fraction<ModPolynomial>> functions) {
        assertThat(images.states()).zipSatisfy(functions, (image, function) -> {
            long[] point = random.residues(function.numerator().support().variables());
            assertThat(image.evaluate(point)).isEqualTo(new Image(List.of(), function).evaluate(point));
            assertThat(image.quotient().map(ModPolynomial::terms)).isEqualTo(function.map(ModPolynomial::terms));
        });
    }
}
