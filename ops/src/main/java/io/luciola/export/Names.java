package io.luciola.export;

import io.luciola.text.Dialect;
import io.luciola.text.Scope;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Gives other names to those that a language would misread. Distinct names stay distinct. */
public final class Names {
    private static final Set<String> MATHEMATICA = words("""
            C D E I K N O Pi Re Im Abs All Arg Cos Dot Exp Log Max Min Mod Sin Sum Tan Beta Gamma Zeta Sqrt Plus Times
            Power List True False None Degree Catalan EulerGamma GoldenRatio Infinity Null""");
    private static final Set<String> FORM = words("num den rat prefactor");
    private static final Set<String> MAPLE = words("""
            D I O Pi Re Im Beta Chi Ci Ei GAMMA Li Psi Si Zeta Catalan Digits FAIL NULL Order abs and assuming break
            by catch cos description do done elif else end error exp export false fi finally for from gamma global if
            implies in infinity int intersect ln local log max min minus mod module next not od op option options or
            proc quit read return save sign sin sqrt stop subset sum tan then to true try union until use uses while
            xor""");

    private static final Set<String> PYTHON_KEYWORDS = words("""
            False None True and as assert async await break class continue def del elif else except finally for from
            global if import in is lambda nonlocal not or pass raise return try while with yield""");

    /** The short names to which SymPy or Python gives a meaning. */
    private static final Set<String> SYMPY = words("""
            E I N O Q S CC EX FF GF LC LM LT QQ RR ZZ Abs Chi Ci E1 Ei Eq Ge Gt Id Le Li Lt Max Min Mod Ne Si Lambda
            Line Rational Sum Symbol abs all any arg beta bin cos deg diff dir div erf exp eye factor ff field gamma gcd
            hex id im int jn lcm len lex li limit ln log map max min oct ord pi pow prime prod quo rad re rem rf ring
            root set sign sin sqrt str sum tan test var yn zeta""");

    private final Dialect dialect;
    private final boolean foreign;
    private final Map<String, String> changes = new LinkedHashMap<>();

    /**
     * Takes the variables first, so that their names do not depend on the others.
     *
     * @param foreign whether the names come from another language; if not, a reserved word is what the user means by it
     * @param named integrals and names of statements, whose indices stay what they are
     */
    public Names(Dialect dialect, boolean foreign, List<String> variables, Stream<String> named) {
        this.dialect = dialect;
        this.foreign = foreign;
        List<String> others = dialect == Dialect.PLAIN
                ? List.of()
                : named.map(Names::head).distinct().toList();
        Set<String> taken = new HashSet<>(variables);
        rename(variables, taken);
        taken.addAll(others);
        rename(others, taken);
    }

    public String of(String name) {
        return changes.getOrDefault(name, name);
    }

    /** Returns an integral, or the name of a statement. */
    public String indexed(String name) {
        String head = head(name);
        return of(head).concat(name.substring(head.length()));
    }

    private static String head(String name) {
        int bracket = name.lastIndexOf('[');
        return bracket > 0 && name.charAt(bracket - 1) != '\\' ? name.substring(0, bracket) : name;
    }

    /** Returns the new names by the old ones. */
    Map<String, String> changes() {
        return changes;
    }

    private void rename(Collection<String> names, Set<String> taken) {
        for (String name : names) {
            String spelt = spell(name);
            if (!changes.containsKey(name) && (!spelt.equals(name) || isReserved(head(name)))) {
                while (isReserved(head(spelt)) || !taken.add(spelt)) {
                    spelt = head(spelt)
                            + (hasUnderscores() ? "_" : "v")
                            + spelt.substring(head(spelt).length());
                }
                changes.put(name, spelt);
            }
        }
    }

    private boolean isReserved(String name) {
        return switch (dialect) {
            case PLAIN, JSON -> false;
            case MATHEMATICA -> Scope.isReserved(name) || (foreign && MATHEMATICA.contains(name));
            case FORM -> Scope.isReserved(name) || FORM.contains(name);
            case MAPLE -> Scope.isReserved(name) || (foreign && MAPLE.contains(name));
            case PYTHON ->
                Scope.isReserved(name) || PYTHON_KEYWORDS.contains(name) || (foreign && SYMPY.contains(name));
        };
    }

    private boolean hasUnderscores() {
        return dialect == Dialect.PYTHON || dialect == Dialect.MAPLE;
    }

    private String spell(String name) {
        if (dialect == Dialect.PLAIN || dialect == Dialect.JSON) {
            return name;
        }
        boolean mathematica = dialect == Dialect.MATHEMATICA;
        if (mathematica && name.startsWith("Subscript[")) {
            return name;
        }
        String letters = mathematica ? name : name.replaceAll("\\\\\\[(\\w+)]", "$1");
        int bracket = letters.matches(".*[^\\\\]\\[[-\\d,]+]") ? letters.lastIndexOf('[') : letters.length();
        StringBuilder head = new StringBuilder();
        letters.substring(0, bracket).codePoints().forEach(letter -> head.append(spell(letter)));
        if (head.length() == 0 || head.charAt(0) == '_' || Character.isDigit(head.charAt(0))) {
            head.insert(0, 'v');
        }
        String indices = letters.substring(bracket);
        if (mathematica || dialect == Dialect.MAPLE) {
            return head + indices;
        }
        return head
                + indices.replace("[", hasUnderscores() ? "_" : "")
                        .replace(",", hasUnderscores() ? "_" : "x")
                        .replace("-", "m")
                        .replace("]", "");
    }

    private String spell(int letter) {
        if (letter > '~') {
            String[] words = Objects.requireNonNullElse(Character.getName(letter), "U")
                    .replace("LAMDA", "LAMBDA")
                    .split("[ -]", -1);
            String word = words[words.length - 1].toLowerCase(Locale.ROOT);
            return Character.isUpperCase(letter) ? Character.toUpperCase(word.charAt(0)) + word.substring(1) : word;
        }
        boolean allowed = Character.isLetterOrDigit(letter)
                || (letter == '_' && hasUnderscores())
                || (dialect == Dialect.MATHEMATICA && "$\\[]".indexOf(letter) >= 0);
        return allowed ? Character.toString(letter) : "";
    }

    private static Set<String> words(String text) {
        return Set.of(text.replace('\n', ' ').split(" ", -1));
    }
}
