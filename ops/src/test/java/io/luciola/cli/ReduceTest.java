package io.luciola.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The files that {@code luciola reduce} leaves in a project. */
class ReduceTest extends InProcess {
    private static final String REDUCE = "- reduce_sectors: {reduce: [{sectors: [3], r: 3, s: 1}], %s}\n";
    private static final String SELECT = "select_integrals: {select_mandatory_list: [[B, list]]}, ";

    @BeforeEach
    void writeAProject() throws IOException {
        write("config/kinematics.yaml", """
kinematics:
  incoming_momenta: [p]
  kinematic_invariants: [[s, 2], [m, 1]]
  scalarproduct_rules: [[[p, p], s]]
  symbol_to_replace_by_one: m
""");
        write(
                "config/integralfamilies.yaml",
                "integralfamilies: [{name: B, loop_momenta: [k], propagators: [[k, m^2], [k+p, 0]]}]");
        write("list", "B[2,-1]\nB[0,1]\nB[1,1]\n");
    }

    @Test
    void everyExportGoesWhereKiraPutsIt() throws IOException {
        reduce(REDUCE.formatted(SELECT + "run_firefly: true") + """
- kira2math: {target: [[B, list]]}
- kira2form: {target: [[list]], reconstruct_mass: true}
- kira2formfill: {target: [[list]], alt_dir: other}
- kira2file: {target: [list, {r: 1, s: 0}]}
""", "--no-store");

        assertThat(read("results/B/kira_list.m"))
                .isEqualTo("{\nB[2,-1] -> \n + B[1,0]*((d-2*s+d*s)/2)\n,\nB[0,1] -> \n + 0\n}\n");
        assertThat(read("results/B/kira_list.inc"))
                .startsWith("id B(2,-1) =\n + B(1,0)*(1/2*den(m)^2*num(-2*s+d*s+d*m^2))\n;\n");
        assertThat(read("other/results/B/kira_list.inc")).startsWith("Fill B(2,-1) =\n");
        assertThat(read("results/B/kira_list.kira"))
                .isEqualTo("B[2,-1]*(-1)\nB[1,0]*((d-2*s+d*s)/2)\n\nB[0,1]*(-1)\n\n");
        assertThat(read("results/B/kira_B.kira")).isEqualTo("B[0,1]*(-1)\n\n");
        assertThat(read("results/B/masters"))
                .isEqualTo("B[1,0] # 1\nB[1,1] # 3\n")
                .isEqualTo(read("results/B/masters.final"));
    }

    @Test
    void anotherExportOfAStoredJobTakesNoProbe() throws IOException {
        String job = REDUCE.formatted(SELECT + "run_firefly: true");
        reduce(job + "- kira2math: {target: [[list]]}", "--store @store");
        reduce(
                "# now for FORM\n" + job + "- kira2form: {target: [[list]], reconstruct_mass: true}",
                "--store @store --report @report");
        String table = read("results/B/kira_list.inc");
        Files.delete(directory.resolve("results/B/kira_list.inc"));
        run("resume @store");

        assertThat(read("report")).contains("\"probes\" : 0,");
        assertThat(read("results/B/kira_list.inc")).contains("den(m)^2").isEqualTo(table);
        write("list", "B[3,0]");
        assertThat(failure(2, "reduce @jobs.yaml --store @store")).contains("differs in seeds and targets");
    }

    @Test
    void aFileOfExportsContinuesTheLastReduction() throws IOException {
        write("dotted", "B[2,0]");
        reduce(REDUCE.formatted(SELECT + "preferred_masters: dotted"), "--store @store");
        write("export.yaml", "jobs: [kira2form: {target: [[B, list]]}]");
        run("reduce @export.yaml --store @store --report @report");

        assertThat(read("report")).contains("\"probes\" : 0,");
        assertThat(read("results/B/kira_list.inc")).contains("+ B(2,0)*");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    s | s | [[k, m^2], [k+p, m^2]]                 | B[2,1]
    m | 1 | [[k, m^2], {bilinear: [[k, p], m]}]    | B[1,3]
    m | 0 | [[k, m^2], [k*p-1, 0]]                 | B[2,-1]
    m | s | [[k, m^2], [k+p, 0]]                   | B[3,2]
    """)
    void aRestoredMassIsAsIfItHadNeverBeenSet(String unit, String square, String propagators, String target)
            throws IOException {
        String kinematics = read("config/kinematics.yaml").replace("p], s]", "p], " + square + "]");
        write(
                "config/integralfamilies.yaml",
                "integralfamilies: [{name: B, loop_momenta: [k], propagators: " + propagators + "}]");
        write("list", target);
        write("config/kinematics.yaml", kinematics.replace("symbol_to", "# "));
        reduce("- kira2math: {target: [list]}", "--no-store --equations-out @system.kira");
        write("config/kinematics.yaml", kinematics.replace("one: m", "one: " + unit));
        reduce("- kira2math: {target: [list], reconstruct_mass: true}", "--no-store");

        assertAgrees("@system.kira @results/B/kira_list.m");
    }

    @Test
    void aCombinationHasNoDimensionToRestore() throws IOException {
        write("mixed", "B[2,1]*(2)");
        write(
                "jobs.yaml",
                "jobs:\n" + REDUCE.formatted("preferred_masters: mixed")
                        + "- kira2math: {target: [list], reconstruct_mass: true}");

        assertThat(failure(2, "reduce @jobs.yaml --no-store")).contains("cannot tell the dimension of BASISLC[0]");
    }

    @Test
    void aSettingMayBringInAVariable() throws IOException {
        reduce(REDUCE.formatted(SELECT + "run_firefly: true"), "--no-store --set d=4-2*ep,s=3");

        assertThat(read("results/B/kira_list.m")).contains("B[1,0]*(5-4*ep)");
    }

    @Test
    void theGeneratedSystemHasTheSameSolution() throws IOException {
        reduce(REDUCE.formatted("run_firefly: true"), "--no-store --equations-out @system.kira --output @all.m");

        assertAgrees("@system.kira @results/B/kira_B.m");
        assertThat(read("all.m")).startsWith("(* masters: 2 *)").endsWith(read("results/B/kira_B.m"));
    }

    @Test
    void initiatingAloneFindsTheMastersAndPointsGetTheirValues() throws IOException {
        write("points", "prime 101\ns d\n3 10\n-1 4\n");
        reduce(REDUCE.formatted(SELECT + "run_initiate: true, numerical_points: points"), "--no-store");

        assertThat(directory.resolve("results/B").toFile().list())
                .containsExactlyInAnyOrder("masters", "masters.final", "numerics_101_0.m");
        assertThat(read("results/B/numerics_101_0.m"))
                .isEqualTo("{101,\n{{3, 10},\n {B[2,-1], {B[1,0], 17}},\n {B[0,1]}},\n{{-1, 4},\n {B[2,-1],"
                        + " {B[1,0], 1}},\n {B[0,1]}}\n}\n");
    }

    @Test
    void aUsersOwnSystemNeedsNoConfiguration() throws IOException {
        write("own/system/a.kira", "7*(x)\n2*(-1)\n");
        write("own/list", "7\n");
        write("own/jobs.yaml", """
jobs:
- reduce_user_defined_system: {input_system: {files: [system], config: false}, run_firefly: true}
- kira2math: {target: [[list]]}
""");
        run("reduce @own/jobs.yaml --no-store");

        assertThat(read("own/results/Tuserweight/kira_list.m"))
                .isEqualTo("{\nTuserweight[7] -> \n + Tuserweight[2]*(1/x)\n}\n");
        assertThat(read("own/results/Tuserweight/masters")).isEqualTo("2 # 1\n");
    }

    @Test
    void aMassIsNotRestoredFromWrongDimensions() throws IOException {
        write("config/kinematics.yaml", read("config/kinematics.yaml").replace("[m, 1]", "[m, 2]"));
        write("jobs.yaml", "jobs: [kira2math: {target: [list], reconstruct_mass: true}]");

        assertThat(failure(2, "reduce @jobs.yaml --no-store")).contains("jobs.yaml:1:54: reconstruct_mass needs");
    }

    private void reduce(String jobs, String options) throws IOException {
        write("jobs.yaml", "jobs:\n" + jobs);
        run("reduce @jobs.yaml --quiet " + options);
    }
}
