package io.luciola.export;

import io.luciola.poly.Form;
import io.luciola.poly.InfixWriter;
import io.luciola.poly.RationalFunction;
import java.io.IOException;
import java.util.List;

/** Writes the pieces of a result in one language. */
class Notation {
    final Appendable out;
    final InfixWriter infix;
    final Form form;

    Notation(List<String> variables, Form form, Appendable out) {
        this.out = out;
        this.infix = new InfixWriter(out, variables);
        this.form = form;
    }

    static Notation of(List<String> variables, Style style, Appendable out) {
        return switch (style.format()) {
            case MATHEMATICA -> new Notation(variables, style.form(), out);
            case FORM -> new FormNotation(variables, style.form(), out);
        };
    }

    void function(RationalFunction function) throws IOException {
        infix.write(function, form);
    }

    /** Writes a line of a sum of integrals. */
    void term(String integral, RationalFunction coefficient) throws IOException {
        out.append(" + ").append(integral.equals("1") ? "(" : integral + "*(");
        function(coefficient);
        out.append(")\n");
    }

    void comment(String text) throws IOException {
        out.append("(* ").append(text).append(" *)\n");
    }

    void beginTable() throws IOException {
        out.append("{\n");
    }

    void beginRule(String integral, boolean first) throws IOException {
        out.append(first ? "" : ",\n").append(integral).append(" -> \n");
    }

    void endRule() throws IOException {}

    void endTable() throws IOException {
        out.append("}\n");
    }
}
