package io.luciola.export;

import io.luciola.poly.RationalFunction;
import io.luciola.text.Dialect;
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
    public Dialect dialect() {
        return statements.dialect();
    }

    @Override
    public void write(Answer answer, Appendable out) throws IOException {
        Notation notation =
                Notation.begin(answer, dialect(), Stream.concat(statements.names(), sums.masters().stream()), out);
        Iterator<RationalFunction> coefficients = answer.functions().iterator();
        Iterator<List<String>> terms = sums.terms().values().iterator();
        sums.warn(answer.warnings());
        sums.writeLists(notation);
        statements.write(sums.terms().size(), notation, () -> notation.sum(terms.next(), coefficients));
    }
}
