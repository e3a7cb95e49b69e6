package io.luciola.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The double box, as a job like any other. */
@ExtendWith(SharedKafka.Resolver.class)
class ReductionIT extends EndToEnd {
    private static final String TABLE = "results/topo7/kira_topo7.m";
    private static final String JOB = "exec luciola reduce jobs.yaml --set t=-3/7 ";

    @BeforeEach
    void copyTheExample() throws Exception {
        shell("cp -R \"$PROJECT\"/examples/double-box/config \"$PROJECT\"/examples/double-box/jobs.yaml .")
                .result();
    }

    @Test
    void survivesAKillAndServesFormAndAmplitudes() throws Exception {
        Process first = start(JOB + "--store job --verbose --threads 1 --equations-out system.kira");
        awaitWhileRunning(first, () -> said(first).contains("the pool has"));
        first.destroyForcibly();
        await(first);

        Outcome resumed = shell(JOB + "--store job --verbose");

        assertThat(resumed.result()).isEmpty();
        assertThat(resumed.err()).contains("resuming").doesNotContain("generating");
        assertThat(read("results/topo7/masters").lines()).hasSize(31);
        assertThat(shell("luciola check system.kira " + TABLE).result()).contains("agree");
        assertThat(shell("luciola export job --tag 'topo7[1,1,1,1,1,1,1,-1,-1]'")
                        .result())
                .contains("topo7[1,1,1,1,1,1,1,-1,-1]:topo7[1,1,1,1,1,1,1,0,0]");
        insertsAsSubstitutionDoes();
    }

    private void insertsAsSubstitutionDoes() throws Exception {
        Map<String, String> rules = new LinkedHashMap<>();
        for (String rule : read(TABLE).replaceAll("[{}]", "").split("\n,\n")) {
            rules.put(rule.split("->")[0].strip(), rule.split("->")[1]);
        }
        List<String> targets = rules.keySet().stream()
                .filter(target -> rules.get(target).contains("topo7"))
                .limit(200)
                .toList();
        StringBuilder amplitude = new StringBuilder();
        StringBuilder substituted = new StringBuilder();
        for (int i = 0; i < targets.size(); i++) {
            String factor = "+(" + i + "*s-d)/(m12+" + i % 3 + ")*";
            amplitude.append(factor).append(targets.get(i)).append('\n');
            substituted
                    .append(factor)
                    .append("(0")
                    .append(rules.get(targets.get(i)))
                    .append(")\n");
        }
        write("amplitude", amplitude + ";");

        String fromTable = shell("luciola insert amplitude --no-store --vars d,s,m12 --table " + TABLE)
                .result();
        String fromEquations = shell(
                        "luciola insert amplitude --no-store --vars d,s,m12 --equations system.kira --masters"
                                + " results/topo7/masters")
                .result();

        assertThat(targets).hasSize(200);
        for (String result : List.of(fromTable, fromEquations)) {
            Algebra.assertAgreesAtRandomPoint(
                    asVariables("0" + substituted + ";"), asVariables(result.replace("(\n + ", "(")));
        }
    }

    @Test
    @Tag("long")
    void workersGetTheEliminationThroughKafka(SharedKafka kafka) throws Exception {
        String cluster = " --kafka " + kafka.address() + " --job double-box";
        write("jobs.yaml", read("jobs.yaml").replace("s: 2", "s: 1"));
        Process worker = start("exec luciola worker" + cluster);

        shell(JOB + "--set s=5 --no-store --equations-out system.kira" + cluster)
                .result();

        assertThat(await(worker).result()).isEmpty();
        assertThat(shell("luciola check system.kira " + TABLE).result()).contains("agree");
    }

    private static String asVariables(String text) {
        return Pattern.compile("topo7\\[.*?]")
                .matcher(text)
                .replaceAll(integral -> integral.group().replace('-', 'm').replaceAll("\\W", ""));
    }
}
