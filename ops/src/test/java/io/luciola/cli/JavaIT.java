package io.luciola.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;

/** Black boxes in Java, given with {@code --class}. */
class JavaIT extends EndToEnd {
    @Test
    void whatTheClassPrintsStaysOutOfTheResult() throws Exception {
        Outcome outcome =
                run("System.out.println(\"chatter\"); return new long[] {f.div(z[0], f.add(z[0], z[1])), 3};");
        Algebra.assertSimplifies("x/(x+y); 3;", outcome.result());
        assertThat(outcome.err()).contains("chatter");
        assertThat(shell("cd .luciola && luciola resume Box-*").result()).isEqualTo(outcome.out());
    }

    @Test
    void anExceptionIsOneMessage() throws Exception {
        assertThat(run("throw new IllegalStateException(\"no table\");").failure(1))
                .contains("no table");
    }

    @Test
    void anExitIsNoSuccess() throws Exception {
        assertThat(run("System.exit(0); return null;").failure(1)).contains("System.exit");
    }

    private Outcome run(String body) throws IOException, InterruptedException {
        write("Box.java", """
                public class Box implements io.luciola.probe.BlackBox {
                    public long[] evaluate(io.luciola.field.PrimeField f, long[] z) { %s }
                }
                """.formatted(body));
        String source = directory.resolve("Box.java").toString();
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source))
                .isZero();
        return reconstruct("--class Box --classpath . --vars x,y");
    }
}
