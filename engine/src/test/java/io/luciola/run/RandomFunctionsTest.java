package io.luciola.run;

import static org.assertj.core.api.Assertions.assertThat;

import io.luciola.field.Dice;
import io.luciola.field.Pole;
import io.luciola.probe.BlackBox;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RandomFunctionsTest {
    @Property(tries = 300, seed = "1", shrinking = ShrinkingMode.OFF)
    void recoversFunctionsWithoutASetback(@ForAll long seed, @ForAll @IntRange(min = 1, max = 8) int variables) {
        Random random = new Random(seed);
        Trial trial = new Trial(variables, seed);
        trial.primeBits = new int[] {50, 62, 63}[random.nextInt(3)];
        trial.safe = random.nextInt(8) == 0;
        trial.confirm(new RandomFunctions(random, variables).some());
        // A false acceptance is possible but rare; anything else would be a fault hidden by a retry.
        assertThat(trial.notes)
                .filteredOn(note -> note.contains("failed function"))
                .hasSizeLessThan(2);
    }

    @Property(tries = 40, seed = "2", shrinking = ShrinkingMode.OFF)
    void replacesPoles(@ForAll long seed, @ForAll @IntRange(min = 1, max = 5) int variables) {
        List<KnownFunction> functions = new RandomFunctions(new Random(seed), variables).some();
        BlackBox whole = KnownFunction.blackBox(functions);
        Trial trial = new Trial(variables, seed);
        trial.confirm(functions, (field, point) -> {
            if (new Dice(Arrays.hashCode(point)).below(5, 0) == 0) {
                throw new Pole();
            }
            return whole.evaluate(field, point);
        });
        assertThat(trial.notes).noneMatch(note -> note.contains("failed function"));
    }

    @Test
    void isNeverWrongInTinyFields() {
        assertThat(setbacksInTinyFields(0, 200)).isGreaterThan(30);
    }

    @Test
    @Tag("long")
    void isNeverWrongInTinyFieldsAtLength() {
        assertThat(setbacksInTinyFields(1_000, 6_000)).isGreaterThan(1_000);
    }

    private static long setbacksInTinyFields(int firstSeed, int endSeed) {
        long setbacks = 0;
        StringBuilder notes = new StringBuilder();
        for (int seed = firstSeed; seed < endSeed; seed++) {
            Random random = new Random(new Dice(seed).bits(0));
            int variables = 1 + random.nextInt(4);
            Trial trial = new Trial(variables, seed);
            trial.primeBits = new int[] {12, 13, 14, 31}[random.nextInt(4)];
            trial.safe = random.nextInt(8) == 0;
            trial.limits = new Limits(200, 450, 200);
            trial.confirm(new RandomFunctions(random, variables).some());
            setbacks += trial.setbacks();
            trial.notes.forEach(notes::append);
        }
        assertThat(notes).as("every route is taken").contains("on a grid", "Ben-Or/Tiwari", "homogeneity", "Cuyt-Lee");
        return setbacks;
    }

    @Property(tries = 15, seed = "3", shrinking = ShrinkingMode.OFF)
    void asksTheSameOnAnyNumberOfThreads(@ForAll long seed, @ForAll @IntRange(min = 1, max = 6) int variables) {
        List<KnownFunction> functions = new RandomFunctions(new Random(seed), variables).some();
        Trial alone = new Trial(variables, seed);
        Trial together = new Trial(variables, seed);
        alone.recordPoints = true;
        together.recordPoints = true;
        together.threads = 4;
        Result result = together.run(functions);
        assertThat(result.functions()).isEqualTo(alone.run(functions).functions());
        assertThat(together.points).isEqualTo(alone.points).hasSize((int) result.probes());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void idleWorkersSaveRoundsAndChangeNothingElse(int variables) {
        RandomFunctions random = new RandomFunctions(new Random(5), variables);
        List<KnownFunction> functions =
                List.of(random.of(List.of(random.sparse(9, 40, 9)), List.of(random.sparse(9, 30, 9))), random.any());
        Trial plain = new Trial(variables, 5);
        Trial ahead = new Trial(variables, 5);
        plain.recordPoints = true;
        ahead.recordPoints = true;
        ahead.workers = 64;
        ahead.threads = 2;
        assertThat(ahead.confirm(functions).functions())
                .isEqualTo(plain.run(functions).functions());
        assertThat(new HashSet<>(ahead.points)).containsAll(plain.points);
        assertThat(ahead.rounds).isLessThan(plain.rounds - 25);
    }

    @Test
    void outputsShareTheirProbes() {
        RandomFunctions functions = new RandomFunctions(new Random(4), 3);
        List<KnownFunction> many = IntStream.range(0, 60)
                .mapToObj(i -> functions.of(List.of(functions.dense(9 - i % 7, 70)), List.of(functions.dense(4, 9))))
                .toList();
        long hardest = new Trial(3, 4).confirm(many.subList(0, 1)).probes();
        assertThat(new Trial(3, 4).confirm(many).probes()).isLessThan(hardest * 5 / 4);
    }
}
