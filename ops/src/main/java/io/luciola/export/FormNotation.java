package io.luciola.export;

import io.luciola.field.Rational;
import io.luciola.poly.Factor;
import io.luciola.poly.Form;
import io.luciola.poly.InfixWriter;
import io.luciola.poly.RationalFunction;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** FORM, which has neither lists nor fractions of polynomials. As in Kira's tables, those stand in functions. */
final class FormNotation extends Notation {
    private int unnamed;

    FormNotation(Answer answer, Names names, Appendable out) {
        super(answer, names, InfixWriter.Syntax.USUAL, out);
    }

    @Override
    void comment(String text) throws IOException {
        out.append("* ").append(text).append('\n');
    }

    /** A list becomes a statement for each of its members, with the position in the name. */
    @Override
    void statement(@Nullable String name, String pattern, Filler filler) throws IOException {
        List<Integer> position = new ArrayList<>();
        for (int at = 0; at < pattern.length(); at++) {
            int last = position.size() - 1;
            switch (pattern.charAt(at)) {
                case '{' -> position.add(1);
                case '}' -> position.remove(last);
                case ',' -> position.set(last, position.get(last) + 1);
                default -> {
                    out.append(definition(
                            name == null
                                    ? freshName()
                                    : name
                                            + (position.isEmpty()
                                                    ? ""
                                                    : position.toString().replace(" ", ""))));
                    filler.fill();
                    out.append(";\n");
                }
            }
        }
    }

    /** FORM has no expression without a name. */
    private String freshName() {
        String name;
        do {
            name = "Result" + ++unnamed;
        } while (variables.contains(name));
        return name;
    }

    private String definition(String name) {
        String spelt = indexed(name.replace("][", ","));
        return (spelt.endsWith(")") ? "id " : "Local ") + spelt + " = ";
    }

    @Override
    void function(RationalFunction function) throws IOException {
        product(function, "(");
    }

    @Override
    void coefficient(RationalFunction function) throws IOException {
        product(function, "num(");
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
    void table(Map<String, List<String>> rules, Iterator<RationalFunction> coefficients) throws IOException {
        table("id ", rules, coefficients);
    }

    void table(String keyword, Map<String, List<String>> rules, Iterator<RationalFunction> coefficients)
            throws IOException {
        for (Map.Entry<String, List<String>> rule : rules.entrySet()) {
            out.append(keyword).append(indexed(rule.getKey())).append(" =\n");
            terms(rule.getValue(), coefficients);
            out.append(";\n");
        }
    }

    @Override
    String indexed(String name) {
        return super.indexed(name).replace('[', '(').replace(']', ')');
    }
}
