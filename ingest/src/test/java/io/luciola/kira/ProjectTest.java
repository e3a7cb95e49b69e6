package io.luciola.kira;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.luciola.api.InputException;
import io.luciola.linear.Inputs;
import io.luciola.linear.Reduction;
import io.luciola.probe.BlackBox;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The forms that Kira's files take. In the texts, ~ stands for a line end. */
class ProjectTest extends Projects {
    private static final String BUBBLE = "- {name: B, loop_momenta: [k], propagators: [[k, m], [k+p, 0]]}";
    private static final String RANGE = "{topologies: [B], sectors: [3], r: 3, s: 1}";
    private static final String JOB = "- reduce_sectors: {reduce: [" + RANGE + "], run_firefly: true%s}";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[[\"k^2\", m], ['(k+p)^2', \"0\"]]",
                "[[k*k-m, 0], [k^2+2*k*p+p^2, 0]]",
                "[{bilinear: [[k, k], m]}, {bilinear: [[k, k+2*p], -s]}]",
                "[[-k, m], [\"-p - k\", 0]], top_level_sectors: [b11], permutation_option: 2, magic_relations: false"
            })
    void everySpellingOfPropagatorsGivesTheSameRules(String propagators) throws IOException {
        var plain = Kira.reduce(project(ONE_LEG, BUBBLE, JOB.formatted(""))).run();

        assertThat(Kira.reduce(project(
                                ONE_LEG,
                                "- {name: B, loop_momenta: [k], propagators: " + propagators + "}",
                                JOB.formatted("")))
                        .run())
                .hasSize(13)
                .isEqualTo(plain);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "- reduce_sectors:~    reduce: [{sectors: [b11], r: 3, s: 1}]~    conditional: true~ "
                        + " run_initiate: true",
                "-~  reduce_sectors :~    sector_selection: {select_recursively: [[B, 3]]}~    identities:"
                        + " {ibp: [{r: [t, 3], s: [0, 1]}]}",
                "- reduce_sectors:~    reduce: [{sectors: [3], r: 2, s: 0, d: 0}]~    select_integrals:"
                        + " {select_mandatory_recursively: [[B, 3, 3, 1]]}",
                "- kira2form: {target: [" + RANGE + "]}"
            })
    void everySpellingOfAJobGivesTheSameRules(String job) throws IOException {
        var plain = Kira.reduce(project(ONE_LEG, BUBBLE, JOB.formatted(""))).run();

        assertThat(Kira.reduce(project(ONE_LEG, BUBBLE, job.replace('~', '\n'))).run())
                .isEqualTo(plain);
    }

    @Test
    void conservationEliminatesAMomentumAndAUnitAVariable() throws IOException {
        String kinematics = """
kinematics :
  incoming_momenta: [q, p]
  outgoing_momenta: [q]
  momentum_conservation: [q, -p]
  kinematic_invariants: [[s, 2], [m, 2]]
  scalarproduct_rules: [[[p-q, p-q], 4*s], [[p, q], -s]]
  symbol_to_replace_by_one: m
""";
        Table table = new Table(Kira.reduce(project(kinematics, BUBBLE.replace("k+p", "k-q"), JOB.formatted(""))));

        assertThat(table.reduction().variables()).containsExactly("d", "s");
        table.assertEquals("B[1,-1]", "B[1,0]", "1+s");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    integral_ordering: 1      | S[1,1,1,0,-1]
    integral_ordering: 2      | S[1,1,2,0,0]
    preferred_masters: wanted | S[3,1,1,0,0]
    select_integrals: {select_masters: wanted} | S[3,1,1,0,0]
    """)
    void theOrderingAndPreferencesChooseTheMasters(String option, String master) throws IOException {
        write("wanted", "S[3,1,1,0,0] # dotted\n");
        String family =
                "- {name: S, loop_momenta: [k, l], propagators: [[k, 0], [l, 0], [k+l+p, m], [k+p, 0], [l+p, 0]]}";
        Reduction reduction = Kira.reduce(
                project(ONE_LEG, family, "- reduce_sectors: {reduce: [{sectors: [7], r: 4, s: 1}], " + option + "}"));

        assertThat(reduction.masters())
                .hasSize(2)
                .contains("S[1,1,1,0,0]")
                .anyMatch(name -> name.equals(master) || name.equals(master.replace("0,-1]", "-1,0]")));
    }

    @Test
    void extraRelationsAreUsed() throws IOException {
        write("more.kira", "B[1,1]*(m)\nB[1,0]*(-d)\nB[0,1]*(7)\n");
        Table table = new Table(Kira.reduce(project(ONE_LEG, BUBBLE, JOB.formatted(", extra_relations: more.kira"))));

        table.assertEquals("B[1,1]", "B[1,0]", "d/m");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
    families   | [k+p, 0]      | [2*k, 0]          | 2:45: the family B is no basis: propagators 1, 2 are linearly
    families   | , [k+p, 0]    | ""                | need 2; it is incomplete without further propagators that hold k*p
    families   | k+p           | k+q               | 2:57: the variable q is not declared
    families   | k+p           | k+1               | neither a momentum nor a sum of scalar products
    families   | k+p           | k^3               | more than quadratic
    families   | k+p           | k/p               | divides by a momentum
    families   | name          | nmae              | 2:4: unknown key 'nmae'
    families   | name: B       | name: B, symbolic_ibp: [1] | symbolic_ibp is not supported
    kinematics | [[[p, p], s]] | []                | add a rule for [p, p]
    kinematics | s]]           | s], [[p, 2*p], s]] | rules number 1, 2 contradict each other
    kinematics | [m, 2]        | [d, 0]            | d is the dimension of space-time
    kinematics | [p]           | [p                | this is not YAML
    jobs       | [3]           | [b111]            | 'b111' is no sector of 2 propagators
    jobs       | [B]           | [C]               | there is no family C
    jobs       | r: 3          | r: many           | expected a whole number
    jobs       | run_firefly   | run_fierfly       | did you mean run_firefly?
    jobs       | run_firefly   | select_masters_reduction | select_masters_reduction is not supported
    jobs       | run_firefly: true | preferred_masters: lost | lost: no such file
    """)
    void explainsAMistake(String file, String right, String wrong, String message) throws IOException {
        BinaryOperator<String> spoil = (name, text) -> name.equals(file) ? text.replace(right, wrong) : text;
        Path jobs = project(
                spoil.apply("kinematics", ONE_LEG),
                spoil.apply("families", BUBBLE),
                spoil.apply("jobs", JOB.formatted("")));

        assertThatThrownBy(() -> Kira.reduce(jobs))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(file + ".yaml:")
                .hasMessageContaining(message);
    }

    @Test
    void warnsOfWhatKiraWouldPassOver() throws IOException {
        write("list", "B[1,2]\nC[1,2]");
        Path jobs = project(ONE_LEG, BUBBLE + "\n" + BUBBLE.replace('B', 'C'), """
- reduce_sectors: {reduce: [{topologies: [B], sectors: [3], r: 1, s: 0}]}
- kira2form: {target: [[B, list]]}
- kira2formfill: {target: [[B, list]]}
""");

        assertThat(new Project(jobs, new Inputs.Options(List.of(), Map.of("d", "4"), 100)).warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("the integrals of C are left out"),
                        warning -> assertThat(warning).contains("r = 1 is too small"),
                        warning -> assertThat(warning).contains("two exports write"),
                        warning -> assertThat(warning).contains("integer d"));
    }

    @Test
    void aTargetWithTooFewIndicesIsNamedWithItsPlace() {
        assertThatThrownBy(() -> reduce(BUBBLE, "B[1,1]", "B[1]"))
                .hasMessageEndingWith("list:2:1: B[1] needs 2 indices");
    }

    @Test
    void aValueIsFoundWhereOnlyAStepOfTheBlackBoxHasAPole() {
        BlackBox removable =
                (field, x) -> new long[] {field.div(field.sub(field.mul(x[0], x[0]), 9), field.sub(x[0], 3))};
        BlackBox undetermined = (field, x) -> new long[] {field.div(x[0], x[1])};

        assertThat(Limit.of(removable, FIELD, new long[] {3}, 100).orElseThrow())
                .containsExactly(6);
        assertThat(Limit.of(undetermined, FIELD, new long[] {0, 0}, 100)).isEmpty();
        assertThat(Limit.of(undetermined, FIELD, new long[] {1, 0}, 100)).isEmpty();
    }
}
