package io.luciola.kira;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Results from textbooks and from pencil and paper. A propagator is 1/(k^2 - m), and p^2 = s. */
class KnownAnswersTest extends Projects {
    private static final String SUNRISE =
            "- {name: A, loop_momenta: [k, l], propagators: [[k, m], [l, m], [k+l+p, m], [k+p, 0], [l+p, 0]]}\n";
    private static final String KITE =
            "- {name: K, loop_momenta: [k, l], propagators: [[k, 0], [l, 0], [k-p, 0], [l-p, 0], [k-l, 0]]";

    @Test
    void theMasslessBubbleFollowsItsGammaFunctions() throws IOException {
        Table table = reduce(
                "- {name: B, loop_momenta: [k], propagators: [[k, 0], [k+p, 0]]}",
                "B[1,2]",
                "B[3,1]",
                "B[4,5]",
                "B[1,1]",
                "B[3,0]",
                "B[2,-2]");

        for (int[] powers : new int[][] {{1, 2}, {3, 1}, {4, 5}}) {
            int a = powers[0];
            int b = powers[1];
            String above = gammaRatio("d/2-1", 1 - a) + "*" + gammaRatio("d/2-1", 1 - b) + "*"
                    + gammaRatio("2-d/2", a + b - 2);
            String below = gammaRatio("1", a - 1) + "*" + gammaRatio("1", b - 1) + "*" + gammaRatio("d-2", 2 - a - b);
            table.assertEquals("B[" + a + "," + b + "]", "B[1,1]", above + "/(" + below + "*s^" + (a + b - 2) + ")");
        }
        assertThat(table.sum("B[3,0]", "1", "B[2,-2]", "1")).isEmpty();
    }

    @Test
    void theMassiveTadpoleFollowsItsGammaFunctions() throws IOException {
        write("list", "T[6]\nT[0]\nT[1]");
        Table table = new Table(Kira.reduce(project(
                "kinematics: {kinematic_invariants: [[m, 2]]}",
                "- {name: T, loop_momenta: [k], propagators: [[k, m]]}",
                "- kira2math: {target: [[T, list]]}")));

        table.assertEquals("T[6]", "T[1]", gammaRatio("1-d/2", 5) + "/(120*(-m)^5)");
        assertThat(table.sum("T[0]", "1")).isEmpty();
    }

    @Test
    void theTwoLoopPropagatorFollowsTheTriangleRule() throws IOException {
        Table table = reduce(KITE + "}", "K[1,1,1,1,1]", "K[1,1,1,1,0]", "K[1,0,0,1,1]", "K[0,1,1,0,1]");

        table.assertEquals(
                "K[1,1,1,1,1]", "K[1,0,0,1,1]", "2*(3*d-8)*(3*d-10)/((d-4)*s)^2", "K[1,1,1,1,0]", "-2*(d-3)/((d-4)*s)");
        table.assertEquals("K[0,1,1,0,1]", "K[1,0,0,1,1]", "1");
        assertThat(table.reduction().masters()).hasSize(2);
    }

    @Test
    void mappingsCarryNumerators() throws IOException {
        Table table = reduce(
                "- {name: B, loop_momenta: [k], propagators: [[k, m], [k+p, m]]}", "B[1,0]", "B[-1,1]", "B[-2,1]");

        table.assertEquals("B[-1,1]", "B[1,0]", "s");
        table.assertEquals("B[-2,1]", "B[1,0]", "s^2 + 4*s*m/d");
    }

    /** Each line of the sunrise carries a third of p on average, which no integration by parts can know. */
    @Test
    void symmetriesCarryNumerators() throws IOException {
        Table table =
                reduce(SUNRISE, "A[1,1,1,-1,0]", "A[1,1,1,0,0]", "A[1,1,0,0,0]", "A[2,1,1,-2,-1]", "A[1,2,1,-1,-2]");

        table.assertEquals("A[1,1,1,-1,0]", "A[1,1,0,0,0]", "1", "A[1,1,1,0,0]", "m + s/3");
        table.assertEquals("A[2,1,1,-2,-1]", "A[1,2,1,-1,-2]", "1");
        assertThat(table.reduction().masters()).hasSize(3);
    }

    @Test
    void familiesThatDifferByAShiftShareTheirMasters() throws IOException {
        String shifted =
                "- {name: B, loop_momenta: [u, v], propagators: [[u-v-p, 0], [v, m], [u+v, m], [u-p, m], [u, 0]]}";
        Table table = reduce(
                SUNRISE + shifted,
                "B[-1,1,1,1,0]",
                "B[0,1,2,1,0]",
                "A[1,1,1,-1,0]",
                "A[1,1,1,0,0]",
                "A[1,1,0,0,0]",
                "A[2,1,1,0,0]");

        table.assertEquals("B[-1,1,1,1,0]", "A[1,1,0,0,0]", "3", "A[1,1,1,0,0]", "3*m - s/3");
        table.assertEquals("B[0,1,2,1,0]", "A[2,1,1,0,0]", "1");
        assertThat(table.reduction().masters()).hasSize(3).allMatch(master -> master.startsWith("A"));
    }

    /** No exchange of legs takes p to q, since each has another product with r. */
    @Test
    void equalGraphsAreEqualEvenWithoutAShift() throws IOException {
        String kinematics = """
kinematics:
  incoming_momenta: [p, q, r]
  kinematic_invariants: [[s, 2], [t, 2], [m, 2]]
  scalarproduct_rules: [[[p, p], s], [[q, q], s], [[r, r], 1], [[p, q], 0], [[p, r], t], [[q, r], m]]
""";
        write("list", "F[1,1,0,0]\nF[2,0,1,0]\nF[1,0,1,-1]");
        Table table = new Table(Kira.reduce(project(
                kinematics,
                "- {name: F, loop_momenta: [k], propagators: [[k, 0], [k+p, 0], [k+q, 0], [k+r, 0]]}",
                "- kira2math: {target: [list]}")));

        table.assertEquals("F[2,0,1,0]", "F[1,1,0,0]", "(3-d)/s");
        table.assertEquals("F[1,0,1,-1]", "F[1,1,0,0]", "1 - m");
    }

    @Test
    void aCutFamilyKeepsNoIntegralThatLacksACutLine() throws IOException {
        Table table = reduce(
                KITE + ", cut_propagators: [1, 4, 5]}", "K[1,1,1,1,1]", "K[1,1,1,1,0]", "K[0,1,1,0,1]", "K[1,0,0,1,1]");

        assertThat(table.reduction().masters()).containsExactly("K[1,0,0,1,1]");
        assertThat(table.sum("K[1,1,1,1,0]", "1", "K[0,1,1,0,1]", "1")).isEmpty();
        table.assertEquals("K[1,1,1,1,1]", "K[1,0,0,1,1]", "(3*d-8)*(3*d-10)/((d-4)*s)^2");
    }

    @ParameterizedTest
    @CsvSource({"'', 1", "1, 2", "'1, 2', 1"})
    void noMappingReversesTheEnergyOnACut(String cuts, int bubbles) throws IOException {
        String family =
                "- {name: %s, loop_momenta: [k], propagators: [[k, 0], [%s, m]], cut_propagators: [" + cuts + "]}\n";
        Table table = reduce(family.formatted("A", "k+p") + family.formatted("B", "k-p"), "A[1,1]", "B[1,1]");

        assertThat(table.reduction().masters()).hasSize(bubbles);
    }

    @Test
    void zerosThatAreDeclaredForOneFamilyStayWithIt() throws IOException {
        String family = "- {name: %s, loop_momenta: [k], propagators: [[k, m], [k+p, m]], zero_sectors: [%s]}\n";
        Table table = reduce(family.formatted("A", "1, 2") + family.formatted("B", ""), "A[2,1]", "B[2,1]");

        table.assertEquals("A[2,1]", "A[1,1]", "(3-d)/(s-4*m)");
        table.assertEquals("B[2,1]", "B[1,1]", "(3-d)/(s-4*m)", "B[1,0]", "(d-2)/(2*m*(s-4*m))");
    }

    @Test
    void theOtherSignOfTheMetricIsAnotherIntegral() throws IOException {
        String family =
                "- {name: %s, loop_momenta: [k, l], propagators: [[%2$sk^2, m], [%2$sl^2, m], [%2$s(k+l)^2, m]]}\n";
        write("list", "A[1,1,1]\nE[1,1,1]");
        Path jobs = project(
                "kinematics: {kinematic_invariants: [[m, 2]]}",
                family.formatted("A", "") + family.formatted("E", "-"),
                "- kira2math: {target: [list]}");

        assertThat(Kira.reduce(jobs).masters()).containsExactly("A[1,1,1]", "E[1,1,1]");
    }

    /** Returns Gamma(x + steps) / Gamma(x). */
    private static String gammaRatio(String x, int steps) {
        StringBuilder product = new StringBuilder("(1");
        IntStream.range(0, steps).forEach(i -> product.append("*(" + x + "+" + i + ")"));
        IntStream.range(steps, 0).forEach(i -> product.append("/(" + x + i + ")"));
        return product + ")";
    }
}
