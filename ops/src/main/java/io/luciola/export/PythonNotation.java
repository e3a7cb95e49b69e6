package io.luciola.export;

import io.luciola.poly.InfixWriter;
import java.io.IOException;
import java.math.BigInteger;
import java.util.StringJoiner;

/** Python, with SymPy's symbols in mind. A table is a dictionary, for {@code subs}. */
final class PythonNotation extends Notation {
    /** With {@code rationals}, fractions of numbers are SymPy's, which Python does not turn into floats. */
    PythonNotation(Answer answer, Names names, boolean rationals, Appendable out) {
        super(answer, names, new Syntax(rationals), out);
    }

    @Override
    void comment(String text) throws IOException {
        out.append("# ").append(text).append('\n');
    }

    @Override
    String listBrackets() {
        return "[]";
    }

    @Override
    String arrow() {
        return ":";
    }

    private record Syntax(boolean rationals) implements InfixWriter.Syntax {
        /** Python refuses a literal of more than 4,300 digits. */
        private static final int LONGEST_LITERAL = 4000;

        @Override
        public String power() {
            return "**";
        }

        /** Python's compiler recurses along a sum, and gives up after some thousand terms. */
        @Override
        public int termsPerBracket() {
            return 64;
        }

        @Override
        public boolean dividesLast() {
            return true;
        }

        @Override
        public String integer(BigInteger number) {
            String digits = number.toString();
            if (digits.length() <= LONGEST_LITERAL) {
                return digits;
            }
            StringJoiner sum = new StringJoiner("+", "(", ")");
            for (int from = 0; from < digits.length(); from += LONGEST_LITERAL) {
                int to = Math.min(digits.length(), from + LONGEST_LITERAL);
                sum.add(new BigInteger(digits.substring(from, to)) + "*10**" + (digits.length() - to));
            }
            return sum.toString();
        }

        @Override
        public String fraction(String numerator, String denominator) {
            return rationals ? "Rational(" + numerator + "," + denominator + ")" : numerator + "/" + denominator;
        }
    }
}
