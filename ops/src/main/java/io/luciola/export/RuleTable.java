package io.luciola.export;

import io.luciola.poly.RationalFunction;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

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
    public List<String> warnings() {
        return sums.warnings();
    }

    @Override
    public void write(List<RationalFunction> functions, List<String> variables, Style style, Appendable out)
            throws IOException {
        Notation notation = Notation.of(variables, style, out);
        sums.writeLists(notation);
        writeRules(sums.terms(), functions.iterator(), notation);
    }

    static void writeRules(Map<String, List<String>> rules, Iterator<RationalFunction> coefficients, Notation notation)
            throws IOException {
        notation.beginTable();
        boolean first = true;
        for (Map.Entry<String, List<String>> rule : rules.entrySet()) {
            notation.beginRule(rule.getKey(), first);
            Sums.write(rule.getValue(), coefficients, notation);
            notation.endRule();
            first = false;
        }
        notation.endTable();
    }
}
