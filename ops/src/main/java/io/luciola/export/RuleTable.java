package io.luciola.export;

import io.luciola.text.Dialect;
import java.io.IOException;
import java.util.List;

/** Writes a rule for each target, as Kira does, below a list of the masters. */
public record RuleTable(Sums sums) implements Layout {
    public static final String KIND = "table";

    public static Layout decode(List<String> lines) {
        return new RuleTable(Sums.decode(lines));
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public List<String> encode() {
        return sums.encode();
    }

    @Override
    public void write(Answer answer, Appendable out) throws IOException {
        Notation notation = Notation.begin(answer, Dialect.PLAIN, sums.integrals(), out);
        sums.warn(answer.warnings());
        sums.writeLists(notation);
        notation.table(sums.terms(), answer.functions().iterator());
        notation.end();
    }
}
