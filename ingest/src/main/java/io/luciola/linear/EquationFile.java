package io.luciola.linear;

import io.luciola.api.InputException;
import io.luciola.circuit.CircuitBuilder;
import io.luciola.field.Rational;
import io.luciola.text.ExpressionParser;
import io.luciola.text.Lexer;
import io.luciola.text.Token;
import io.luciola.text.Value;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Reads Kira's equations: a term on each line, and a blank line after each equation. */
final class EquationFile {
    private static final String SUBJECT = "a coefficient";

    private final Lexer lexer;
    private final ExpressionParser expressions;
    private final int zero;
    private final int one;

    EquationFile(Lexer lexer, Inputs inputs) {
        this.lexer = lexer;
        this.expressions = new ExpressionParser(lexer, inputs.scope(), inputs.maxDegree());
        CircuitBuilder builder = inputs.builder();
        this.zero = builder.constant(Rational.ZERO);
        this.one = builder.constant(Rational.ONE);
    }

    /** Notes files and folders of equations, and returns the step that adds them to a system. */
    static Consumer<Consumer<String>> open(List<Path> places, Inputs inputs, LinearSystem system) {
        List<Supplier<Integer>> files = new ArrayList<>();
        for (Path place : places) {
            for (Path file : filesAt(place)) {
                files.add(inputs.open("equations", file, lexer -> new EquationFile(lexer, inputs).readInto(system)));
            }
        }
        return activity -> {
            if (places.isEmpty()) {
                return;
            }
            activity.accept("reading the equations");
            if (files.stream().mapToInt(Supplier::get).sum() == 0) {
                throw new InputException(places.get(0) + ": no equation in the input");
            }
        };
    }

    /** Of a folder it takes Kira's files, or if there are none, all that are not hidden. */
    private static List<Path> filesAt(Path place) {
        if (!Files.isDirectory(place)) {
            return List.of(place);
        }
        try (Stream<Path> entries = Files.list(place)) {
            List<Path> all = entries.filter(file -> Files.isRegularFile(file)
                            && !String.valueOf(file.getFileName()).startsWith("."))
                    .sorted()
                    .toList();
            List<Path> kiras = all.stream()
                    .filter(file -> file.toString().matches(".*\\.kira(\\.gz)?"))
                    .toList();
            return kiras.isEmpty() ? all : kiras;
        } catch (IOException failure) {
            throw new InputException(place + ": cannot read the folder: " + failure.getMessage(), failure);
        }
    }

    int readInto(LinearSystem system) {
        int count = 0;
        while (lexer.peek().kind() != Token.Kind.END) {
            do {
                Token start = lexer.peek();
                line((integral, coefficient) -> {
                    if (!system.integrals().isEmpty()
                            && system.integrals().get(0).isWeight() != integral.isWeight()) {
                        throw lexer.error(
                                start,
                                "weights and integrals are mixed: " + integral + " follows "
                                        + system.integrals().get(0));
                    }
                    system.addTerm(integral, coefficient);
                });
            } while (!endsParagraph());
            system.endEquation();
            count++;
        }
        return count;
    }

    boolean endsParagraph() {
        return lexer.peek().kind() == Token.Kind.END || lexer.peek().gap() == Token.Gap.PARAGRAPH;
    }

    /** Reads the terms of a line. A number in front is a weight, unless it is the factor of an integral. */
    void line(ObjIntConsumer<Integral> terms) {
        Token start = lexer.peek();
        boolean numbered = start.kind() == Token.Kind.NUMBER;
        if (numbered
                && lexer.peekSecond().kind() == Token.Kind.TIMES
                && !lexer.peekSecond().startsLine()) {
            lexer.next();
            lexer.next();
            Value rest = expressions.parseLine(SUBJECT);
            if (rest.hasIntegrals()) {
                throw lexer.error(start, "a term begins with its integral, as in fam[1,0]*(" + start.text() + ")");
            }
            terms.accept(Integral.ofWeight(start.text()), rest.handle());
        } else if (numbered && lexer.peekSecond().startsLine()) {
            terms.accept(Integral.ofWeight(lexer.next().text()), one);
        } else {
            Value sum = expressions.parseLine(SUBJECT);
            if (!sum.hasIntegrals() || sum.handle() != zero) {
                throw lexer.error(
                        start,
                        "a term without an integral; write each as fam[1,0]*(coefficient) or as 123*(coefficient)");
            }
            sum.integrals()
                    .forEach((name, coefficient) -> terms.accept(IntegralList.named(name, start, lexer), coefficient));
        }
        if (!lexer.peek().startsLine()) {
            throw lexer.error(
                    lexer.peek(),
                    "expected the end of the line, but found " + lexer.peek().quoted());
        }
    }
}
