package io.luciola.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.time.Duration.ofHours;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import io.luciola.run.Phase;
import io.luciola.run.Progress;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;

class ProgressDisplayTest {
    private final ByteArrayOutputStream screen = new ByteArrayOutputStream();

    @Test
    void aShortRunShowsNothing() {
        try (ProgressDisplay display = display(true, false, false)) {
            display.progress(lifting(10, 10));
            display.note("a note");
            display.tick(ofMillis(900));
        }
        assertThat(shown()).isEmpty();
    }

    @Test
    void aTerminalGetsOneLineThatMakesWayForMessages() {
        ProgressDisplay display = display(true, false, true);
        display.progress(lifting(0, 0));
        display.tick(ofMillis(0));
        display.progress(lifting(8000, 300_000));
        display.tick(ofSeconds(2));
        assertThat(shown())
                .contains("0:02 lift, prime 3, 4/14 done, 8,000 probes, 4,000/s, 1:15 left in prime")
                .doesNotContain("\n");
        display.note("a note");
        display.close();
        assertThat(display.tick(ofSeconds(3))).isFalse();
        assertThat(shown()).endsWith("\r\033[Kluciola: a note\n");
    }

    @Test
    void aLogGetsPlainLinesAtGrowingIntervals() {
        ProgressDisplay display = display(false, false, false);
        for (int second = 0; second < 1000; second++) {
            display.tick(ofSeconds(second));
        }
        assertThat(shown().replace(" preparing\n", ""))
                .isEqualTo("luciola: "
                        + String.join("luciola: ", "0:10", "0:20", "0:40", "1:20", "2:40", "5:20", "10:20", "15:20"));
    }

    @Test
    void onlyQuietHidesWarnings() {
        display(false, true, false).warning("hidden");
        display(false, false, false).warning("shown");
        assertThat(shown()).isEqualTo("luciola: warning: shown\n");
    }

    @Test
    void probesOfHoursHaveARateAndAForecast() {
        ProgressLine line = new ProgressLine();
        for (int hour = 0; hour <= 7; hour++) {
            line.observe(lifting(hour / 3, 10), ofHours(hour));
        }
        assertThat(line.text(ofHours(7))).startsWith("7:00:00 ").endsWith("2 probes, 0.33/h, 30:00:00 left in prime");
    }

    @Test
    void theRateForgetsTheDistantPast() {
        ProgressLine line = new ProgressLine();
        for (int second = 0; second <= 100; second++) {
            line.observe(lifting(second == 0 ? 0 : 1_000_000 + 50L * second, 0), ofSeconds(second));
        }
        assertThat(line.text(ofSeconds(100))).endsWith(" 50/s");
    }

    private ProgressDisplay display(boolean terminal, boolean quiet, boolean verbose) {
        return new ProgressDisplay(new PrintStream(screen, true, UTF_8), () -> terminal, quiet, verbose);
    }

    private String shown() {
        return screen.toString(UTF_8);
    }

    private static Progress lifting(long probes, long ahead) {
        return new Progress(Phase.LIFT, 2, 101, 14, 4, probes, ahead);
    }
}
