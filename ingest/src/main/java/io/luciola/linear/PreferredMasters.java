package io.luciola.linear;

import io.luciola.field.Rational;
import io.luciola.text.Lexer;
import io.luciola.text.Token;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The integrals that a user wants as masters. A paragraph with coefficients is a linear combination, which is called
 * {@code BASISLC[0]}, {@code BASISLC[1]} and so on.
 *
 * @param masters from the most wanted on
 */
public record PreferredMasters(List<Integral> masters, Map<Integral, Map<Integral, Integer>> combinations) {
    public static final String COMBINATIONS = "BASISLC";
    public static final PreferredMasters NONE = new PreferredMasters(List.of(), Map.of());

    public static PreferredMasters read(Lexer lexer, Inputs inputs) {
        EquationFile terms = new EquationFile(lexer, inputs);
        List<Integral> masters = new ArrayList<>();
        Map<Integral, Map<Integral, Integer>> combinations = new LinkedHashMap<>();
        for (IntegralList.skipPunctuation(lexer);
                lexer.peek().kind() != Token.Kind.END;
                IntegralList.skipPunctuation(lexer)) {
            if (lexer.peekSecond().kind() != Token.Kind.TIMES) {
                masters.add(IntegralList.next(lexer));
                continue;
            }
            Map<Integral, Integer> sum = new LinkedHashMap<>();
            do {
                terms.line((integral, coefficient) -> sum.merge(integral, coefficient, inputs.builder()::add));
            } while (!terms.endsParagraph());
            if (sum.size() == 1 && sum.containsValue(inputs.builder().constant(Rational.ONE))) {
                masters.addAll(sum.keySet());
            } else {
                masters.add(new Integral(COMBINATIONS, new int[] {combinations.size()}));
                combinations.put(masters.get(masters.size() - 1), sum);
            }
        }
        return new PreferredMasters(masters, combinations);
    }

    /** Adds the equations that define the combinations. */
    public void defineIn(LinearSystem system) {
        combinations.forEach((name, sum) -> {
            system.addTerm(name, system.builder().constant(Rational.of(-1)));
            sum.forEach(system::addTerm);
            system.endEquation();
        });
    }
}
