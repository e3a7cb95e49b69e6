package io.luciola.export;

import io.luciola.linear.Reduction;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Which masters some sums have, and what their user should know about them.
 *
 * @param terms for each sum its name and its masters, whose coefficients are the functions in order
 */
public record Sums(
        Map<String, List<String>> terms, List<String> masters, List<String> unreduced, List<String> unmentioned) {
    private static final int LISTS = 3;

    public static Sums of(Reduction reduction) {
        return new Sums(reduction.terms(), reduction.masters(), reduction.unreduced(), reduction.unmentioned());
    }

    /** Takes each sum's integrals from the keys of its coefficients. */
    public static Sums of(Map<String, ? extends Map<String, ?>> coefficients) {
        Map<String, List<String>> terms = new LinkedHashMap<>();
        coefficients.forEach((sum, byMaster) -> terms.put(sum, List.copyOf(byMaster.keySet())));
        List<String> masters = terms.values().stream()
                .flatMap(List::stream)
                .distinct()
                .filter(master -> !master.equals("1"))
                .toList();
        return new Sums(terms, masters, List.of(), List.of());
    }

    /** Reads the lines of {@link #encode}. */
    static Sums decode(List<String> lines) {
        List<String> masters = words(lines.get(0));
        Map<String, List<String>> terms = new LinkedHashMap<>();
        for (String line : lines.subList(LISTS, lines.size())) {
            List<String> numbers = words(line);
            terms.put(
                    line.split(" ", 2)[0],
                    numbers.stream()
                            .map(Integer::parseInt)
                            .map(i -> i < 0 ? "1" : masters.get(i))
                            .toList());
        }
        return new Sums(terms, masters, words(lines.get(1)), words(lines.get(2)));
    }

    private static List<String> words(String line) {
        return Arrays.stream(line.split(" ", -1)).skip(1).toList();
    }

    /** Each line has a name and some words: the three lists, and then each sum with the positions of its masters. */
    List<String> encode() {
        Map<String, String> positions = new HashMap<>();
        masters.forEach(master -> positions.put(master, Integer.toString(positions.size())));
        List<String> lines = new ArrayList<>(
                List.of(line("masters", masters), line("unreduced", unreduced), line("unmentioned", unmentioned)));
        terms.forEach((sum, names) -> lines.add(line(
                sum,
                names.stream().map(name -> positions.getOrDefault(name, "-1")).toList())));
        return lines;
    }

    private static String line(String name, List<String> words) {
        return words.isEmpty() ? name : name + " " + String.join(" ", words);
    }

    /** Returns the integrals of a table. */
    Stream<String> integrals() {
        return Stream.concat(masters.stream(), terms.keySet().stream());
    }

    void writeLists(Notation notation) throws IOException {
        notation.list("masters", "masters", masters);
        notation.list("unreduced", "targets that the equations do not reduce", unreduced);
        notation.list("unmentioned", "kept, as no equation or rule has them", unmentioned);
    }

    void warn(Consumer<String> warnings) {
        if (!unreduced.isEmpty()) {
            warnings.accept("the equations do not reduce these targets, which stay as masters: "
                    + Selection.brief(unreduced, "the result"));
        }
        if (!unmentioned.isEmpty()) {
            warnings.accept("no equation or rule has these integrals, which are kept as they are: "
                    + Selection.brief(unmentioned, "the result"));
        }
    }
}
