package io.luciola.text;

import io.luciola.text.Token.Gap;
import io.luciola.text.Token.Kind;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;

/**
 * Reads one expression at a time from a lexer straight into a circuit builder, by operator precedence. It builds no
 * tree and does not recurse, so neither the length nor the nesting of an expression strains it.
 */
public final class ExpressionParser {

    private enum Operator {
        BRACKET(0),
        /** FORM's {@code den(}. */
        RECIPROCAL(0),
        /** FORM's {@code rat(}, before its comma. */
        NUMERATOR(0),
        /** The same, after its comma. */
        DENOMINATOR(0),
        ADD(1),
        SUBTRACT(1),
        MULTIPLY(2),
        DIVIDE(2),
        NEGATE(3),
        POWER(4);

        final int precedence;

        Operator(int precedence) {
            this.precedence = precedence;
        }
    }

    private record Pending(Operator operator, Token place) {}

    private static final Map<String, Operator> CALLS = Map.of(
            "num",
            Operator.BRACKET,
            "prefactor",
            Operator.BRACKET,
            "den",
            Operator.RECIPROCAL,
            "rat",
            Operator.NUMERATOR,
            "Rational",
            Operator.NUMERATOR);

    private final Lexer lexer;
    private final Scope scope;
    private final Arithmetic arithmetic;
    private final Deque<Value> values = new ArrayDeque<>();
    private final Deque<Pending> operators = new ArrayDeque<>();
    private String subject = "";
    private int openBrackets;
    private boolean afterNumber;

    public ExpressionParser(Lexer lexer, Scope scope, int maxDegree) {
        this.lexer = lexer;
        this.scope = scope;
        this.arithmetic = new Arithmetic(lexer, scope.builder(), maxDegree);
    }

    /**
     * Reads an expression, and leaves in the lexer the first token that cannot continue it.
     *
     * @param subject what a message should call the expression
     * @param endsAtLine whether, outside brackets, an operand at the start of a line begins something new
     */
    public Value parse(String subject, boolean endsAtLine) {
        return parse(subject, endsAtLine, false);
    }

    /** Reads an expression that ends with its line, unless a bracket is open there or an operator stands last. */
    public Value parseLine(String subject) {
        return parse(subject, true, true);
    }

    /** Reads an expression that is all of its text. */
    public Value parseAll(String subject) {
        Value value = parse(subject, false);
        if (lexer.peek().kind() != Kind.END) {
            throw lexer.error(
                    lexer.peek(),
                    "expected an operator, but found " + lexer.peek().quoted());
        }
        return value;
    }

    private Value parse(String subject, boolean endsAtOperand, boolean endsAtAnything) {
        this.subject = subject;
        do {
            operand();
            while (openBrackets > 0 && lexer.peek().kind() == Kind.CLOSE) {
                closeBracket(lexer.next());
            }
        } while (!(endsAtAnything && openBrackets == 0 && lexer.peek().startsLine()) && operator(endsAtOperand));
        reduce(Operator.ADD.precedence);
        if (openBrackets > 0) {
            Token found = lexer.peek();
            String opening = operators.element().place().place();
            throw lexer.error(found, "expected ')' for the '(' at " + opening + ", but found " + found.quoted());
        }
        return values.pop();
    }

    /** Reads signs and opening brackets, up to and including a number or a name. */
    private void operand() {
        int height = values.size();
        while (values.size() == height) {
            Token token = lexer.next();
            afterNumber = token.kind() == Kind.NUMBER;
            switch (token.kind()) {
                case NUMBER -> values.push(arithmetic.number(token.text()));
                case NAME -> name(token);
                case OPEN -> push(Operator.BRACKET, token);
                case MINUS -> push(Operator.NEGATE, token);
                case PLUS -> {}
                default ->
                    throw lexer.error(token, "expected a number, a variable or '(', but found " + token.quoted());
            }
        }
    }

    private void name(Token name) {
        Token next = lexer.peek();
        if (next.kind() == Kind.OPEN && !scope.isDeclared(name)) {
            Operator call = scope.knows(name) ? null : CALLS.get(name.text());
            if (call != null && next.gap() != Gap.NONE && lexer.dialect() != Dialect.FORM) {
                throw lexer.error(
                        name, "a call or a product? Write " + name.text() + "(...) or " + name.text() + "*(...)");
            }
            if (call != null) {
                lexer.sign(name.text().equals("Rational") ? Dialect.PYTHON : Dialect.FORM);
                push(call, lexer.next());
                return;
            }
            if (Scope.isFunction(name)) {
                throw lexer.error(name, name.text() + "(...) is not a rational function over Q");
            }
            Kind inside = lexer.peekSecond().kind();
            if (next.gap() == Gap.NONE && scope.hasIntegrals() && (inside == Kind.NUMBER || inside == Kind.MINUS)) {
                lexer.sign(Dialect.FORM);
                values.push(scope.integral(lexer.withIndices(name)));
                return;
            }
            if (next.gap() == Gap.NONE) {
                String cause = name.text() + "(...) is not a rational function over Q";
                throw lexer.error(name, cause + "; for a product, write " + name.text() + "*(...)");
            }
        }
        values.push(scope.resolve(name, lexer));
    }

    /** Reads what joins two operands, and tells whether the expression goes on. */
    private boolean operator(boolean endsAtLine) {
        Token token = lexer.peek();
        switch (token.kind()) {
            case PLUS -> binary(Operator.ADD, lexer.next());
            case MINUS -> binary(Operator.SUBTRACT, lexer.next());
            case TIMES -> binary(Operator.MULTIPLY, lexer.next());
            case DIVIDE -> binary(Operator.DIVIDE, lexer.next());
            case POWER -> push(Operator.POWER, lexer.next()); // binds tightest, and to the right
            case COMMA -> {
                return startDenominator();
            }
            default -> {
                if (!token.startsOperand() || (endsAtLine && openBrackets == 0 && token.startsLine())) {
                    return false;
                }
                if (afterNumber && token.kind() == Kind.NUMBER) {
                    throw lexer.error(token, "two numbers in a row: join them, or put an operator between them");
                }
                binary(Operator.MULTIPLY, token);
            }
        }
        return true;
    }

    private boolean startDenominator() {
        reduce(Operator.ADD.precedence);
        if (openBrackets == 0 || operators.element().operator() != Operator.NUMERATOR) {
            return false;
        }
        operators.push(new Pending(Operator.DENOMINATOR, operators.pop().place()));
        lexer.next();
        return true;
    }

    private void closeBracket(Token closing) {
        reduce(Operator.ADD.precedence);
        if (operators.element().operator() == Operator.NUMERATOR) {
            throw lexer.error(closing, "expected ',' and a denominator in rat(...)");
        }
        apply(operators.pop());
        openBrackets--;
        afterNumber = false;
    }

    private void binary(Operator operator, Token place) {
        reduce(operator.precedence);
        push(operator, place);
    }

    private void push(Operator operator, Token place) {
        if (operators.size() == TextLimits.NESTING) {
            throw lexer.error(place, "the expression " + TextLimits.exceeded("nesting", TextLimits.NESTING, "levels"));
        }
        operators.push(new Pending(operator, place));
        if (operator.precedence == 0) {
            openBrackets++;
        }
    }

    private void reduce(int precedence) {
        while (!operators.isEmpty() && operators.element().operator().precedence >= precedence) {
            apply(operators.pop());
        }
    }

    private void apply(Pending pending) {
        Value last = values.pop();
        Token place = pending.place();
        Value result = switch (pending.operator()) {
            case BRACKET, NUMERATOR -> last;
            case NEGATE -> arithmetic.negate(last);
            case ADD -> arithmetic.add(values.pop(), last, place);
            case SUBTRACT -> arithmetic.subtract(values.pop(), last, place);
            case MULTIPLY -> arithmetic.multiply(values.pop(), last, place);
            case DIVIDE, DENOMINATOR -> arithmetic.divide(values.pop(), last, place, subject);
            case RECIPROCAL -> arithmetic.divide(arithmetic.number("1"), last, place, subject);
            case POWER -> arithmetic.power(values.pop(), last, place, subject);
        };
        values.push(result);
    }
}
