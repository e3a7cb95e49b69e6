package io.luciola.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.luciola.api.InputException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The files of {@code solve} and {@code insert}, through the library. In the texts, ~ stands for a line end. */
class SolverTest {
    private static final String TADPOLE = "T[2]*(2*m)~T[1]*(2-d)~~T[3]*(4*m)~T[2]*(4-d)~";

    @TempDir
    Path folder;

    @Test
    void readsFilesAndFoldersInAnyPacking() throws IOException {
        Path system = Files.createDirectory(folder.resolve("my system"));
        try (OutputStream packed = new GZIPOutputStream(Files.newOutputStream(system.resolve("a.kira.gz")))) {
            packed.write("# first\r\nT[ 1 ]*(2-d)\r\nT[2] * (2 m)\r\n".getBytes(StandardCharsets.UTF_16));
        }
        Files.writeString(system.resolve("b.kira"), "\n\nT[3]*(4*m)\n# between terms\nT[2]*(4)\nT[2]*(-d)");
        Files.writeString(system.resolve("notes.txt"), "no equations");

        assertThat(table(Solver.ofEquations(system).variables("d", "m").solve()))
                .isEqualTo("{T[2]={T[1]=(-2+d)/(2*m)}, T[3]={T[1]=(-4+d)*(-2+d)/(8*m^2)}}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"T[3]~T[1]~U[7]~T[3]", "{T[3], T[1],~ U[~7]}", "- T[3] # hard~~- [T,1]~- U[7]"})
    void namesTheTargetsThatHaveNoRule(String targets) throws IOException {
        Reduction reduction = Solver.ofEquations(file(TADPOLE)).solve(file(targets));

        assertThat(reduction.tags()).containsExactly("T[3]:T[1]");
        assertThat(reduction.unreduced()).containsExactly("T[1]");
        assertThat(reduction.unmentioned()).containsExactly("U[7]");
    }

    @Test
    void weightsOfAnyLengthAreComparedAsNumbers() throws IOException {
        assertThat(table(Solver.ofEquations(file("999999999*(x)~100000000000000000000*(2)~0~"))
                        .solve()))
                .isEqualTo("{Tuserweight[100000000000000000000]={Tuserweight[999999999]=-x/2, Tuserweight[0]=-1/2}}");
    }

    @Test
    void prefersMastersAndFixesVariables() throws IOException {
        Solver solver = Solver.ofEquations(file(TADPOLE)).set("m", "3/7");

        assertThat(table(solver.masters(file("T[2]~T[3]")).solve(file("T[1]"))))
                .isEqualTo("{T[1]={T[2]=6/(7*(-2+d))}}");
        assertThat(table(solver.masters(file("T[1]*(d)~T[2]*(-2*m)")).solve(file("T[1]"))))
                .isEqualTo("{T[1]={BASISLC[0]=1/2}}");
        assertThatThrownBy(() -> solver.set("mm", "1").solve())
                .hasMessageContaining("--set mm: the input has no such variable");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    T[1]*(x)~T[2]*(x+)       | 2:9: expected a number
    T[1]*(x)~~x+1            | 3:1: a term without an integral
    T[1]*(x)~T[2]*T[3]       | 2:5: this is not linear
    T[1]*(x)~7*(x)           | 2:1: weights and integrals are mixed
    T[1]*(1/(x-x))           | 1:8: division by zero
    T[1,a]*(x)               | 1:1: T[...] is not
    T[99999999999]*(x)       | 1:1: an index of an integral exceeds
    T[1]*(x));               | 1:9: expected the end of the line
    """)
    void namesAMalformedEquation(String text, String message) throws IOException {
        Path file = file(text);

        assertThatThrownBy(() -> Solver.ofEquations(file).solve())
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(file + ":" + message);
    }

    @Test
    void insertsTablesThatReferToEachOtherAsItDoesEquations() throws IOException {
        Path amplitude = file("a = m*T[3]/(d-4) + U[5] + 1/d; b = 2 m T[2] - (d-2) T[1];");
        Path upper = file("{~T[3] -> ~ + T[2]*((d-4)/(4*m))~,~T[0] -> ~ + 0~}");
        Path lower = file("* FORM's~id T(2) =~ + T(1)*(num(d-2)*den(2*m))~;");

        Reduction tabled = Solver.ofTables(upper, lower).variables("d", "m").insertInto(amplitude);

        assertThat(table(tabled))
                .isEqualTo("{a={U[5]=1, T[1]=(-2+d)/(8*m), 1=1/d}, b={}}")
                .isEqualTo(table(
                        Solver.ofEquations(file(TADPOLE)).variables("d", "m").insertInto(amplitude)));
        assertThat(tabled.unmentioned()).containsExactly("U[5]");
    }

    @Test
    void aCycleOfRulesIsAnError() throws IOException {
        Solver solver = Solver.ofTables(file("{A[1] -> x*B[1], B[1] -> C[1] + M[1]}"), file("{C[1] -> 2*A[1]}"));
        Path amplitude = file("M[1];");

        assertThatThrownBy(() -> solver.insertInto(amplitude))
                .isInstanceOf(InputException.class)
                .hasMessageEndingWith(":1:2: the rules form a cycle: A[1] -> B[1] -> C[1] -> A[1]");
    }

    private Path file(String text) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "in", ""), text.replace('~', '\n'));
    }

    private static String table(Reduction reduction) {
        Map<String, Map<String, String>> texts = new LinkedHashMap<>();
        reduction.run().forEach((sum, terms) -> {
            texts.put(sum, new LinkedHashMap<>());
            terms.forEach((master, function) -> texts.get(sum).put(master, function.toString(reduction.variables())));
        });
        return texts.toString();
    }
}
