package io.luciola.inquiry;

import static org.assertj.core.api.Assertions.assertThat;

import io.luciola.poly.RandomAlgebra;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CohortTest {
    private final Oracle oracle = Oracle.of(RandomAlgebra.FIELD, 1, z -> z[0]);
    private final Map<Integer, String> setbacks = new HashMap<>();
    private final Cohort<Integer> cohort =
            Cohort.of(List.of(1, 4, 6, 9), (output, cause) -> setbacks.put(output, cause.getMessage()));

    @Test
    void anUnluckyFunctionDropsOutAndTheOthersGoOn() {
        Cohort<String> next = oracle.resolve(cohort.then(output -> unless(4, output)));

        assertThat(next.members()).extracting(Cohort.Member::output).containsExactly(1, 6, 9);
        assertThat(next.states()).containsExactly("f1", "f6", "f9");
        assertThat(setbacks).isEqualTo(Map.of(4, "singular"));
        assertThat(cohort.states()).containsExactly(1, 4, 6, 9);
    }

    @Test
    void aStepInPlaceDropsItFromTheCohortItself() {
        oracle.resolve(cohort.each(output -> unless(6, output)));

        assertThat(cohort.states()).containsExactly(1, 4, 9);
    }

    @Test
    void joiningRestoresTheOrderOfTheOutputs() {
        Cohort<Integer> even = cohort.filter(output -> output % 2 == 0);

        assertThat(even.states()).containsExactly(4, 6);
        assertThat(even.join(cohort.filter(output -> output % 2 == 1)).states()).containsExactly(1, 4, 6, 9);
    }

    private static Inquiry<String> unless(int unlucky, int output) {
        if (output == unlucky) {
            throw new Unlucky("singular");
        }
        return Inquiry.of("f" + output);
    }
}
