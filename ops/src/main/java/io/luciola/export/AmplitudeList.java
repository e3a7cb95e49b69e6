package io.luciola.export;

import io.luciola.poly.RationalFunction;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/** Writes sums of masters with the names and in the shapes of the amplitudes that they equal. */
public record AmplitudeList(Statements statements, Sums sums) implements Layout {
    public static final String KIND = "amplitudes";

    public static Layout decode(List<String> lines) {
        int gap = lines.indexOf("");
        return new AmplitudeList(
                Statements.decode(lines.subList(0, gap)), Sums.decode(lines.subList(gap + 1, lines.size())));
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public List<String> encode() {
        return Stream.of(statements.encode(), List.of(""), sums.encode())
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public List<String> warnings() {
        return sums.warnings();
    }

    @Override
    public void write(List<RationalFunction> functions, List<String> variables, Style style, Appendable out)
            throws IOException {
        Notation notation = Notation.of(variables, style, out);
        Iterator<RationalFunction> coefficients = functions.iterator();
        Iterator<List<String>> terms = sums.terms().values().iterator();
        sums.writeLists(notation);
        // Without brackets Mathematica would end a sum at the end of its first line.
        statements.write(sums.terms().size(), out, () -> {
            out.append("(\n");
            Sums.write(terms.next(), coefficients, notation);
            out.append(')');
        });
    }
}
