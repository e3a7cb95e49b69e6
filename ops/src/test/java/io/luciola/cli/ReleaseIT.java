package io.luciola.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import org.junit.jupiter.api.Test;

/** The archive that {@code mvn package} makes, away from the checkout. */
class ReleaseIT extends EndToEnd {
    @Test
    void runsFromAReadOnlyFolderWithoutMaven() throws Exception {
        assumeTrue(
                shell("ls \"$PROJECT\"/ops/target/luciola-*.tar.gz").status() == 0, "a quick build makes no archive");
        shell("tar -xzf \"$PROJECT\"/ops/target/luciola-*.tar.gz && mv luciola-* release && chmod -R a-w release")
                .result();
        String listing = shell("ls -lR release").result();

        try {
            Outcome outcome =
                    shell("export XDG_CACHE_HOME=\"$PWD/cache\" XDG_STATE_HOME=\"$PWD/state\"; here=$PWD; [ \"$(id"
                            + " -u)\" != 0 ] && cd release; \"$here\"/release/luciola reconstruct"
                            + " \"$here\"/release/examples/expressions.txt");

            Algebra.assertSimplifies(read("release/examples/expressions.txt"), outcome.result());
            assertThat(outcome.err()).doesNotContain("building");
            assertThat(shell("ls -lR release").result()).isEqualTo(listing);
            assertThat(shell("ls cache/luciola/release-*").result()).contains(".jsa");
        } finally {
            shell("chmod -R u+w release");
        }
    }

    @Test
    void bashCompletesCommandsAndOptions() throws Exception {
        write("try", """
source <(luciola completion)
complete_words() { COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)) COMP_LINE="$*"; _complete_luciola; echo "${COMPREPLY[@]}"; }
complete_words luciola red
complete_words luciola reduce --equ
""");

        assertThat(shell("bash try").result().lines()).containsExactly("reduce", "--equations-out");
    }
}
