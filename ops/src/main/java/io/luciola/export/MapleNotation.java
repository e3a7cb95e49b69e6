package io.luciola.export;

import io.luciola.poly.InfixWriter;
import io.luciola.poly.RationalFunction;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** Maple. A table is a set of equations, for {@code subs}. */
final class MapleNotation extends Notation {
    MapleNotation(Answer answer, Names names, Appendable out) {
        super(answer, names, InfixWriter.Syntax.USUAL, out);
    }

    @Override
    void comment(String text) throws IOException {
        out.append("# ").append(text).append('\n');
    }

    @Override
    String assignment() {
        return " := ";
    }

    @Override
    String listBrackets() {
        return "[]";
    }

    @Override
    String arrow() {
        return " =";
    }

    @Override
    void table(Map<String, List<String>> rules, Iterator<RationalFunction> coefficients) throws IOException {
        super.table(rules, coefficients);
        out.append(";\n");
    }
}
