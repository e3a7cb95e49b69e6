package io.luciola.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.luciola.text.Dialect;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The languages of results, and the commands that read results. In the texts, ~ stands for a line end. */
class FormatsTest extends InProcess {
    private static final String FUNCTIONS = "m = {{x^2/(2+y), 1/3}, {}}; -x;";
    private static final String TADPOLE = "T_a[2]*(2*m)\nT_a[1]*(2-d)\n\nT_a[0]*(1)\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    mathematica | m = {{x^2/(2+y), 1/3},~ {}};~-x;
    maple       | m := [[x^2/(2+y), 1/3],~ []];~-x;
    python      | m = [[x**2/(2+y), Rational(1,3)],~ []];~-x;
    form        | id m(1,1) = (x)^2*den(2+y);~id m(1,2) = 1/3;~Local Result1 = -1*(x);
    json | {"variables": ["x", "y"],~"results": [~\
    {"name": "m", "value": [["x^2/(2+y)", "1/3"],~ []]},~{"value": "-x"}~]}
    """)
    void keepsNamesAndShapesAndIsReadBackInItsDialect(String format, String expected) throws IOException {
        String written = simplify(FUNCTIONS, "--format " + format);

        assertThat(written).isEqualTo(expected.replace('~', '\n') + "\n");
        assertThat(simplify(written, "--format " + format)).isEqualTo(written);
        assertThat(simplify(written, "")).isEqualTo(written.replace("Rational(1,3)", "1/3"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    mathematica | s12v+2*s12+3*Ev+4*lambda+5*s[1,-2]+6*epsilon+7*den+8*gamma
    maple       | s_12+2*s12+3*E+4*lambda+5*s[1,-2]+6*epsilon+7*den+8*gamma_
    python      | s_12+2*s12+3*E_+4*lambda_+5*s_1_m2+6*epsilon+7*den+8*gamma_
    form        | Local Result1 = (s12v+2*s12+3*E+4*lambda+5*s1xm2+6*epsilon+7*denv+8*gamma)
    """)
    void namesThatALanguageWouldMisreadAreChanged(String format, String expected) throws IOException {
        String sum = "s_12+2*s12+3*E+4*lambda+5*s[1,-2]+6*\u03B5+7*den+8*gamma";

        assertThat(simplify(sum, "")).isEqualTo(sum + ";\n");
        assertThat(simplify(sum, "--format " + format))
                .contains("\u03B5 as epsilon")
                .endsWith("\n" + expected + ";\n");
        assertAgrees("@in @out");
    }

    @ParameterizedTest
    @EnumSource(Dialect.class)
    void largeResultsAndExpandedOnesAreReadBack(Dialect format) throws IOException {
        for (String form : List.of("factored", "expanded")) {
            simplify("{((1+x+y)^15+x/7)/(3+x*y), 10^40+x}", "--prime-bits 63 --form " + form + " --format " + format);
            assertAgrees("@in @out");
        }
    }

    @ParameterizedTest
    @EnumSource(Dialect.class)
    void tablesAndAmplitudesAreReadBack(Dialect format) throws IOException {
        write("system.kira", TADPOLE.replace("_a", ""));
        write("amplitude", "a = x*T[2] + T[0] + U[1] + 3; {T[0], T[1]};");
        write("table", job("solve @system.kira --format " + format));
        write("inserted", job("insert @amplitude --table @table --format " + format));

        assertThat(job("insert @amplitude --table @table")).contains(" + T[1]*(x*(-2+d)/(2*m))\n + (3)\n");
        assertAgrees("@system.kira @table");
        assertAgrees("@amplitude @inserted --equations @system.kira");
        write("wrong", read("table").replace("-2+d", "-3+d"));
        assertThat(failure(1, "check @system.kira @wrong")).isEqualTo("1 of 2 rules differ: T[2]");
        assertThat(failure(1, "check @amplitude @inserted --table @wrong")).isEqualTo("1 of 3 amplitudes differ: a");
    }

    @Test
    void whatALanguageCannotReadIsChangedEvenIfItWroteIt() throws IOException {
        assertThat(simplify("lambda*gamma**2/3+1/7", "--format python --form expanded"))
                .endsWith("\nRational(1,7)+lambda_*gamma**2/3;\n");
        assertThat(simplify("C[1]+x", "--format mathematica")).endsWith("\nCv[1]+x;\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    ''                                        | 2 | no table
    {T[2] -> T[1]*(d-2)/(2*m),                | 2 | cut short
    {T[2] -> T[1]*(d-2)/(2*m), T[2] -> T[1]}  | 1 | 1 of 2 rules differ
    """)
    void aFaultyTableFailsItsCheck(String table, int status, String message) throws IOException {
        write("system.kira", TADPOLE.replace("_a", ""));
        write("table", table);

        assertThat(failure(status, "check @system.kira @table")).contains(message);
    }

    @Test
    void checkGoesByNamesAndShapes() throws IOException {
        write("in", "a = x; b = y; {{1, 2}, {3}}");
        write("reordered", "b = y; a = x; {{1, 2}, {3}}");
        write("swapped", "b = x; a = y; {{1, 2}, {3}}");
        write("renamed", "a = x; c = y; {{1, 2}, {3}}");
        write("reshaped", "a = x; b = y; {{1}, {2, 3}}");

        assertAgrees("@in @reordered");
        assertThat(failure(1, "check @in @swapped")).isEqualTo("2 of 5 functions differ: b, a");
        assertThat(failure(1, "check @in @renamed")).isEqualTo("the result has c where the input has b");
        assertThat(failure(1, "check @in @reshaped")).contains("arranged");
    }

    @Test
    void aFamilyIsRenamedForForm() throws IOException {
        write("system.kira", TADPOLE);

        assertThat(job("solve @system.kira --format form"))
                .contains("*   T_a as Ta\n")
                .endsWith("id Ta(0) =\n + 0\n;\nid Ta(2) =\n + Ta(1)*(1/2*den(m)*num(-2+d))\n;\n");
    }

    @Test
    void checkNamesWhatDiffers() throws IOException {
        write("in", "a = x/y; b = {x+y, 1};");
        write("wrong", "a = x/y; b = {x+y+1/10^30, 1};");
        write("short", "x/y;");
        write("foreign", "x/y; x+z; 1;");

        assertThat(failure(1, "check @in @wrong")).isEqualTo("1 of 3 functions differ: b[1]");
        assertThat(failure(1, "check @in @short")).isEqualTo("the input has 3 functions, and the result 1");
        assertThat(failure(1, "check @in @foreign")).contains("x, y, z");
        assertThat(failure(2, "check @in")).contains("one input and its result");
    }

    @ParameterizedTest
    @EnumSource(Dialect.class)
    void evalKeepsTheIntegralsOfTablesAndAmplitudes(Dialect format) throws IOException {
        write("system.kira", TADPOLE.replace("_a", ""));
        write("amplitude", "a = x*T[2] + 3;");
        write("table", job("solve @system.kira --format " + format));
        write("inserted", job("insert @amplitude --table @table --format " + format));

        assertThat(output("eval @table --table --at d=5,m=2"))
                .endsWith("{\nT[0] -> \n + 0\n,\nT[2] -> \n + T[1]*(3/4)\n}\n");
        assertThat(output("eval --table @table d=2 m=2")).endsWith("T[2] -> \n + 0\n}\n");
        assertThat(output("eval @inserted --amplitudes --at d=5,m=2,x=1/3 --format plain"))
                .endsWith("a = (\n + T[1]*(1/4)\n + (3)\n);\n");
        assertThat(failure(2, "eval @table --table --at d=5")).contains("the variable m has no value");
        assertThat(failure(2, "eval @table --table --at d=5,m=0")).contains("division by zero");
    }

    @Test
    void evalNamesItsOptionsForIntegrals() throws IOException {
        write("table", "{T[2] -> d*T[1]}");

        assertThat(failure(2, "eval @table --at d=5")).contains("needs --table or --amplitudes");
        assertThat(failure(2, "eval @table --table --amplitudes --at d=5")).contains("either");
    }

    @Test
    void evalIsExact() throws IOException {
        write("in", "f = (x^2-s[1,2])/(x+1); {f^40, 7};");

        assertThat(output("eval @in --at x=1/2,s[1,2]=-11/4")).isEqualTo("f = 2;\n{1099511627776,\n 7};\n");
        assertThat(output("eval @in x=0 s[1,2]=-1/3 --format maple")).startsWith("f := 1/3;");
        assertThat(failure(2, "eval @in --at x=-1,s[1,2]=0")).contains("in:1:17: division by zero in f");
        assertThat(failure(2, "eval @in --at x=1")).contains("in:1:10: the variable s[1,2] has no value");
        assertThat(failure(2, "eval @in --at x=0.5")).contains("not exact");
    }
}
