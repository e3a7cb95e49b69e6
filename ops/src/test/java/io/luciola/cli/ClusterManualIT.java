package io.luciola.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The scripts that the manual has for clusters work on one machine. Each starts a broker of its own. */
@Tag("long")
class ClusterManualIT extends EndToEnd {
    private static final String BOX = "\"python3 '$PROJECT/examples/black_box.py'\"";

    @Test
    void theSlurmScriptRunsAJobAndCleansUp() throws Exception {
        write("srun", "#!/bin/sh\nwhile [ \"$1\" != luciola ]; do shift; done\nexec \"$@\"\n");
        int port = Ports.free();
        while (port / 10_000 != 2) {
            port = Ports.free();
        }
        shell("chmod +x srun && mkdir tmp && PATH=\"$PWD:$PATH\" TMPDIR=\"$PWD/tmp\" SLURMD_NODENAME=127.0.0.1"
                        + " SLURM_CPUS_PER_TASK=2 SLURM_JOB_ID=" + port + " \"$PROJECT/examples/slurm.sh\" " + BOX
                        + " x,y")
                .result();
        Algebra.assertSimplifies("(y-x/3)/(x*y-1); (x^2/3-1)/(x*y-1);", read("run/result"));
        assertThat(read("run/address")).isEqualTo("127.0.0.1:" + port + "\n");
        assertThat(files("tmp")).isEmpty();
    }

    @Test
    void theScalingBenchmarkPrintsItsThreeFigures() throws Exception {
        write("case.txt", "(1+x+y)^12/(2+x*y);");
        assertThat(shell("\"$PROJECT/ops/scaling\" case.txt --processes 2 --threads 2 --sleep 0.01")
                        .result())
                .containsPattern("\\| 1,000 (\\| [\\d,]+ ){6}\\|")
                .containsPattern("[\\d.]+% of ideal speed")
                .containsPattern("[\\d,]+ probes/s");
    }
}
