package io.luciola.linear;

import io.luciola.circuit.CircuitBuilder;
import io.luciola.field.Rational;
import io.luciola.text.Lexer;
import io.luciola.text.Token;
import io.luciola.text.Value;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Reads targets: integrals or weights, one per line or as a list of Mathematica or YAML. */
public final class IntegralList {
    private IntegralList() {}

    /** Returns each once, in their order. */
    public static List<Integral> read(Lexer lexer) {
        List<Integral> integrals = read(lexer, integral -> Optional.empty());
        if (integrals.isEmpty()) {
            throw lexer.error(lexer.peek(), "no integral in the list");
        }
        return integrals;
    }

    /** Likewise for a list that may be empty, and refuses one of which something is said to be wrong. */
    public static List<Integral> read(Lexer lexer, Function<Integral, Optional<String>> faults) {

        Set<Integral> integrals = new LinkedHashSet<>();
        for (skipPunctuation(lexer); lexer.peek().kind() != Token.Kind.END; skipPunctuation(lexer)) {
            if (lexer.peek().startsLine() && lexer.peekSecond().kind() == Token.Kind.NAME) {
                lexer.accept(Token.Kind.MINUS);
            }
            Token start = lexer.peek();
            Integral integral = next(lexer);
            faults.apply(integral).ifPresent(fault -> {
                throw lexer.error(start, fault);
            });
            integrals.add(integral);
        }
        return List.copyOf(integrals);
    }

    /** Moves over what may stand between two integrals. A dash counts only in front of a line, as in YAML. */
    static void skipPunctuation(Lexer lexer) {
        while (true) {
            Token token = lexer.peek();
            boolean skipped = switch (token.kind()) {
                case OPEN_LIST, CLOSE_LIST, COMMA, TERMINATOR -> true;
                case MINUS -> token.startsLine() && lexer.peekSecond().gap() == Token.Gap.SPACE;
                default -> false;
            };
            if (!skipped) {
                return;
            }
            lexer.next();
        }
    }

    /** Reads {@code 12}, {@code f[1,0]}, FORM's {@code f(1,0)}, or the inside of Kira 1.1's {@code [f,1,0]}. */
    static Integral next(Lexer lexer) {
        Token token = lexer.next();
        if (token.kind() == Token.Kind.NUMBER) {
            return Integral.ofWeight(token.text());
        }
        if (token.kind() == Token.Kind.NAME && token.hasIndices()) {
            return named(token.text(), token, lexer);
        }
        Token.Kind following = token.kind() == Token.Kind.NAME ? lexer.peek().kind() : Token.Kind.END;
        if (following != Token.Kind.OPEN && following != Token.Kind.OPEN_LIST && following != Token.Kind.COMMA) {
            throw lexer.error(
                    token, "expected an integral such as fam[1,0,-1], or a weight, but found " + token.quoted());
        }
        return named(lexer.withIndices(token), token, lexer);
    }

    static Integral named(String name, Token place, Lexer lexer) {
        try {
            return Integral.parse(name);
        } catch (NumberFormatException e) {
            throw lexer.error(place, "an index of an integral exceeds the limit of " + Integer.MAX_VALUE);
        }
    }

    /** Returns the integrals of an expression with their coefficients, and its other part as {@link Integral#ONE}. */
    static Map<Integral, Integer> terms(Value value, Token place, Lexer lexer, CircuitBuilder builder) {
        Map<Integral, Integer> terms = new LinkedHashMap<>();
        value.integrals()
                .forEach((name, coefficient) -> terms.merge(named(name, place, lexer), coefficient, builder::add));
        if (!Rational.ZERO.equals(builder.constantValue(value.handle()))) {
            terms.put(Integral.ONE, value.handle());
        }
        return terms;
    }
}
