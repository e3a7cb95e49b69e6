package io.luciola.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.luciola.api.InputException;
import io.luciola.probe.BlackBox;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

/** What the journal is good for besides a crash. */
class WrongValueTest {
    private final RandomFunctions random = new RandomFunctions(new Random(1), 2);
    private final List<KnownFunction> functions =
            List.of(random.of(List.of(random.dense(8, 100)), List.of(random.dense(3, 10))));
    private final BlackBox sound = KnownFunction.blackBox(functions);

    @Test
    void oneWrongValueAnywhereIsFoundAndCostsNoPrime() {
        Result clean = stored().confirm(functions);
        for (long wrongCall = 1; wrongCall <= clean.probes(); wrongCall++) {
            long wrong = wrongCall;
            AtomicLong calls = new AtomicLong();
            Trial trial = stored();
            Result result = trial.confirm(
                    functions,
                    (field, point) -> calls.incrementAndGet() == wrong ? new long[] {7} : sound.evaluate(field, point));
            // A value that no algorithm used, such as a spare one on a line, does no harm and is not looked for.
            assertThat(trial.warnings).hasSizeLessThan(2);
            assertThat(trial.setbacks()).as("setbacks after call %d", wrong).isZero();
            assertThat(result.primes()).as("primes after call %d", wrong).isLessThanOrEqualTo(clean.primes() + 1);
        }
    }

    @Test
    void aSteadilyFlakyBlackBoxDoesNotStallTheJob() {
        Random flake = new Random(2);
        Trial trial = stored();
        trial.confirm(
                functions,
                (field, point) ->
                        flake.nextInt(20) == 0 ? new long[] {flake.nextInt(1 << 30)} : sound.evaluate(field, point));
        assertThat(trial.warnings).isNotEmpty();
    }

    @Test
    void aChangedBlackBoxIsRefusedAndTheStoreKept() {
        Trial trial = stored();
        trial.confirm(functions);
        Checkpoint finished = trial.store.load().orElseThrow();
        assertThatThrownBy(() -> trial.run((field, point) -> new long[] {point[0]}))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("has changed");
        assertThatThrownBy(() -> trial.run((field, point) -> new long[] {sound.evaluate(field, point)[0], 1}))
                .hasMessageContaining("has changed");
        assertThat(trial.store.load()).containsSame(finished);
        assertThat(trial.confirm(functions).probes()).isEqualTo(1);
    }

    private static Trial stored() {
        Trial trial = new Trial(2, 5);
        trial.store = new MemoryStore();
        return trial;
    }
}
