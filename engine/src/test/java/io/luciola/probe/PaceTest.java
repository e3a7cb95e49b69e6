package io.luciola.probe;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PaceTest {
    @Test
    void startsWithOneGroupOfLanes() {
        assertThat(new Pace(2).bunch(10_000, 128, 1)).isEqualTo(128);
        assertThat(new Pace(2).bunch(5, 128, 1)).isEqualTo(5);
        assertThat(new Pace(2).isTiny(1, 128)).isFalse();
    }

    @Test
    void quickProbesGoInLargeBunchesUnlessTheyAreWide() {
        Pace pace = settled(1_000);
        assertThat(pace.bunch(1_000_000, 1, 1)).isEqualTo(4_000);
        assertThat(pace.bunch(1_000_000, 1, 100_000)).isEqualTo(5);
    }

    @Test
    void theTailIsSharedOut() {
        assertThat(settled(100_000).bunch(12, 1, 1)).isEqualTo(3);
    }

    @Test
    void onlyLittleWorkIsTiny() {
        assertThat(settled(1_000).isTiny(50, 1)).isTrue();
        assertThat(settled(1_000).isTiny(5_000, 1)).isFalse();
    }

    @Test
    void aQuickPoleDoesNotMakeSlowProbesLookQuick() {
        Pace pace = settled(1_000_000_000);
        pace.record(1, 1, 500);
        assertThat(pace.bunch(1_000, 1, 1)).isEqualTo(1);
        assertThat(pace.isTiny(1, 1)).isFalse();
    }

    private static Pace settled(long nanosPerProbe) {
        Pace pace = new Pace(4);
        for (int i = 0; i < 30; i++) {
            pace.record(1, 1, nanosPerProbe);
        }
        return pace;
    }
}
