package io.luciola.kira;

import io.luciola.api.InputException;
import io.luciola.field.Pole;
import io.luciola.field.PrimeField;
import io.luciola.linear.Reduction;
import io.luciola.text.Lexer;
import io.luciola.text.Token;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The points at which a project wants the values of its coefficients. */
public final class NumericalPoints {
    private static final int LONGEST_LINE_FIT = 20_000;

    private record Point(String place, List<BigInteger> values) {}

    private final String namesPlace;
    private final PrimeField field;
    private final List<String> names = new ArrayList<>();
    private final List<Point> points = new ArrayList<>();

    /** Reads a line {@code prime P}, a line of variables, and a line of integers for each point. */
    NumericalPoints(Lexer lexer) {
        Token start = lexer.next();
        BigInteger prime = start.text().equals("prime") ? integer(lexer) : BigInteger.ZERO;
        if (prime.bitLength() >= Long.SIZE
                || prime.compareTo(BigInteger.TWO) <= 0
                || !prime.isProbablePrime(Long.SIZE)) {
            throw lexer.error(start, "expected the word 'prime' and an odd prime below 2^63");
        }
        field = PrimeField.of(prime.longValue());
        namesPlace = lexer.place(lexer.peek());
        while (lexer.peek().kind() == Token.Kind.NAME) {
            names.add(lexer.next().text());
            lexer.accept(Token.Kind.COMMA);
        }
        while (lexer.peek().kind() != Token.Kind.END) {
            Token first = lexer.peek();
            List<BigInteger> values = new ArrayList<>();
            do {
                values.add(integer(lexer));
                lexer.accept(Token.Kind.COMMA);
            } while (!lexer.peek().startsLine());
            if (values.size() != names.size()) {
                throw lexer.error(
                        first,
                        "expected " + names.size() + " values, for " + String.join(" ", names) + ", but found "
                                + values.size());
            }
            points.add(new Point(lexer.place(first), values));
        }
    }

    private static BigInteger integer(Lexer lexer) {
        boolean negative = lexer.accept(Token.Kind.MINUS);
        Token digits = lexer.next();
        if (digits.kind() != Token.Kind.NUMBER) {
            throw lexer.error(digits, "expected an integer, but found " + digits.quoted());
        }
        return new BigInteger((negative ? "-" : "") + digits.text());
    }

    String fileName() {
        return "numerics_" + field.prime() + "_0.m";
    }

    /** Writes {@code {prime, {{values}, {target, {master, residue}, ...}, ...}, ...}}. */
    public void write(Reduction reduction, Appendable out) throws IOException {
        if (!Set.copyOf(names).equals(Set.copyOf(reduction.variables()))
                || names.size() != reduction.variables().size()) {
            throw new InputException(
                    namesPlace + ": expected the variables " + String.join(" ", reduction.variables()));
        }
        out.append("{").append(Long.toString(field.prime()));
        for (Point point : points) {
            long[] residues = valuesAt(point, reduction);
            int next = 0;
            out.append(",\n{{")
                    .append(point.values().stream().map(String::valueOf).collect(Collectors.joining(", ")))
                    .append('}');
            for (Map.Entry<String, List<String>> rule : reduction.terms().entrySet()) {
                out.append(",\n {").append(rule.getKey());
                for (String master : rule.getValue()) {
                    out.append(", {")
                            .append(master)
                            .append(", ")
                            .append(Long.toString(residues[next++]))
                            .append('}');
                }
                out.append('}');
            }
            out.append('}');
        }
        out.append("\n}\n");
    }

    private long[] valuesAt(Point point, Reduction reduction) {
        long[] coordinates = reduction.variables().stream()
                .mapToLong(name -> field.reduce(point.values().get(names.indexOf(name))))
                .toArray();
        try {
            return reduction.blackBox().evaluate(field, coordinates);
        } catch (Pole pivotOrCoefficient) {
            return Limit.of(reduction.blackBox(), field, coordinates, LONGEST_LINE_FIT)
                    .orElseThrow(
                            () -> new InputException(point.place() + ": a coefficient has no value at this point"));
        }
    }
}
