package io.luciola.export;

import io.luciola.field.Rational;
import io.luciola.poly.Factor;
import io.luciola.poly.Form;
import io.luciola.poly.RationalFunction;
import java.io.IOException;
import java.util.List;

/** FORM, which has no fractions of polynomials: as in Kira's tables, they stand in {@code num} and {@code den}. */
final class FormNotation extends Notation {
    FormNotation(List<String> variables, Form form, Appendable out) {
        super(variables.stream().map(FormNotation::name).toList(), form, out);
    }

    private static String name(String name) {
        return name.replace('[', '(').replace(']', ')');
    }

    @Override
    void function(RationalFunction function) throws IOException {
        product(function, "(");
    }

    @Override
    void term(String integral, RationalFunction coefficient) throws IOException {
        out.append(" + ").append(integral.equals("1") ? "(" : name(integral) + "*(");
        product(coefficient, "num(");
        out.append(")\n");
    }

    private void product(RationalFunction function, String numerator) throws IOException {
        RationalFunction shown = form == Form.FACTORED
                ? function
                : RationalFunction.of(
                        function.variables(),
                        Rational.ONE,
                        List.of(new Factor(function.numerator(), 1), new Factor(function.denominator(), -1)));
        boolean bare = shown.scale().equals(Rational.ONE) && !shown.factors().isEmpty();
        out.append(bare ? "" : shown.scale().toString());
        for (Factor factor : shown.factors()) {
            out.append(bare ? "" : "*").append(factor.exponent() > 0 ? numerator : "den(");
            infix.write(factor.base());
            out.append(Math.abs(factor.exponent()) == 1 ? ")" : ")^" + Math.abs(factor.exponent()));
            bare = false;
        }
    }

    @Override
    void comment(String text) throws IOException {
        out.append("* ").append(text).append('\n');
    }

    @Override
    void beginTable() {}

    @Override
    void beginRule(String integral, boolean first) throws IOException {
        out.append("id ").append(name(integral)).append(" =\n");
    }

    @Override
    void endRule() throws IOException {
        out.append(";\n");
    }

    @Override
    void endTable() {}
}
