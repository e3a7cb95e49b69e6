package io.luciola.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import org.junit.jupiter.api.Test;

/** FORM and SymPy read our results, and we read theirs. */
class OtherProgramsIT extends EndToEnd {
    private static final String PYTHON = "/usr/bin/python3";
    private static final String FUNCTION = "F = ((1+lambda+2*s_12+x)^14+10^90*x)/((3-x)^2*(7*lambda+s_12^2));";

    @Test
    void formAgreesAndWhatItPrintsIsRead() throws Exception {
        assumeTrue(shell("command -v form").status() == 0, "FORM is not installed");
        write("in", FUNCTION);
        reconstruct("in --format form --output ours").result();
        write("program.frm", """
#-
Symbols lambda, s12, x, a;
CFunction den;
#include ours
Print +s;
.sort
Multiply replace_(lambda, 2, s12, 5, x, 7);
id den(a?) = 1/a;
Print;
.end
""");
        write("printed", shell("form program.frm | grep -v '#-'").result());

        String value =
                shell("luciola eval in --at lambda=2,s_12=5,x=7 --format form").result();
        assertThat(shell("luciola eval printed --at lambda=2,s12=5,x=7").result())
                .isEqualTo(value + value);
    }

    @Test
    void formAppliesATable() throws Exception {
        assumeTrue(shell("command -v form").status() == 0, "FORM is not installed");
        shell("luciola solve \"$PROJECT/examples/tadpole.kira\" --format form --output table")
                .result();
        write("program.frm", """
#-
Off statistics;
Symbols d, m2, a, b;
CFunctions T, num, den, rat;
PolyRatFun rat;
Local F = T(3);
#include table
id T(1) = 1;
id num(a?) = rat(a, 1);
id den(a?) = rat(1, a);
Print;
.end
""");
        write("printed", shell("form -q program.frm").result());
        write("expected", "(d-2)*(d-4)/(8*m2^2)");

        assertThat(shell("luciola check expected printed").result()).contains("agree");
    }

    @Test
    void sympyAgreesAndWhatItPrintsIsRead() throws Exception {
        assumeTrue(shell(PYTHON + " -c 'import sympy'").status() == 0, "SymPy is not installed");
        write("in", FUNCTION + " M = {{1/3, x}, {10^4400, 0}};");
        reconstruct("in --format python --form expanded --output ours").result();
        write("program.py", """
from sympy import Matrix, Rational, symbols
lambda_, s_12, x = symbols("lambda_ s_12 x")
exec(open("ours").read())
print(F, file=open("printed", "w"))
print("F =", F.xreplace({lambda_: Rational(2), s_12: Rational(5), x: Rational(7)}))
print(Matrix([M[0], [M[1][0] // 10**4399, 0]]))
""");
        write("values", shell(PYTHON + " program.py").result());

        write(
                "expected",
                shell("luciola eval in --at lambda=2,s_12=5,x=7")
                                .result()
                                .lines()
                                .findFirst()
                                .orElseThrow() + "{{1/3, x}, {10, 0}};");
        write("first", FUNCTION);
        assertThat(shell("luciola check expected values && luciola check first printed")
                        .result())
                .contains("5 of 5", "1 of 1");
    }
}
