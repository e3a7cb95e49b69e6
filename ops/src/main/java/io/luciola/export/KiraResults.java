package io.luciola.export;

import io.luciola.kira.Export;
import io.luciola.kira.MassScale;
import io.luciola.kira.Results;
import io.luciola.linear.Integral;
import io.luciola.poly.RationalFunction;
import io.luciola.text.Dialect;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the files of a Kira project, beside one table of all rules. */
public record KiraResults(Sums sums, Results results) implements Layout {
    public static final String KIND = "kira";
    private static final String GAP = "\t";

    /** Reads a line for each folder, family and export, and after an empty one the sums. */
    public static Layout decode(List<String> lines) {
        List<Export> exports = new ArrayList<>();
        Set<Path> folders = new LinkedHashSet<>();
        Map<String, List<Integer>> propagators = new LinkedHashMap<>();
        MassScale scale = null;
        int gap = lines.indexOf("");
        for (String line : lines.subList(0, gap)) {
            List<String> words = List.of(line.split(GAP, -1));
            switch (words.get(0)) {
                case "masters" -> folders.add(Path.of(URI.create(words.get(1))));
                case "family" -> propagators.put(words.get(1), numbers(words, 2));
                case "scale" ->
                    scale = new MassScale(words.get(1), Integer.parseInt(words.get(2)), numbers(words, 3), propagators);
                default ->
                    exports.add(new Export(
                            Path.of(URI.create(words.get(1))),
                            Export.Kind.valueOf(words.get(0)),
                            Boolean.parseBoolean(words.get(2)),
                            words.subList(3, words.size())));
            }
        }
        return new KiraResults(Sums.decode(lines.subList(gap + 1, lines.size())), new Results(exports, folders, scale));
    }

    private static List<Integer> numbers(List<String> words, int from) {
        return words.stream().skip(from).map(Integer::valueOf).toList();
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public List<String> encode() {
        List<String> lines = new ArrayList<>();
        results.folders().forEach(folder -> lines.add(line(List.of("masters", folder.toUri()), List.of())));
        MassScale scale = results.scale();
        if (scale != null) {
            scale.propagators().forEach((family, dimensions) -> lines.add(line(List.of("family", family), dimensions)));
            lines.add(line(List.of("scale", scale.name(), scale.dimension()), scale.others()));
        }
        results.exports()
                .forEach(export -> lines.add(
                        line(List.of(export.kind(), export.file().toUri(), export.restoresMass()), export.targets())));
        lines.add("");
        lines.addAll(sums.encode());
        return lines;
    }

    private static String line(List<?> head, List<?> rest) {
        return Stream.concat(head.stream(), rest.stream()).map(String::valueOf).collect(Collectors.joining(GAP));
    }

    @Override
    public void write(Answer answer, Appendable out) throws IOException {
        new RuleTable(sums).write(answer, out);
    }

    @Override
    public boolean writeOwnFiles(Answer answer) {
        sums.warn(answer.warnings());
        writeMasters("masters", "masters.final");
        Map<String, List<RationalFunction>> coefficients = new HashMap<>();
        int next = 0;
        for (Map.Entry<String, List<String>> rule : sums.terms().entrySet()) {
            coefficients.put(
                    rule.getKey(),
                    answer.functions().subList(next, next + rule.getValue().size()));
            next += rule.getValue().size();
        }
        results.exports()
                .forEach(export -> Destination.create(export.file(), out -> write(export, coefficients, answer, out)));
        return true;
    }

    /** Lists the masters under some names, in the folder of every family. */
    public void writeMasters(String... names) {
        for (Path folder : results.folders()) {
            for (String name : names) {
                Destination.create(folder.resolve(name), out -> {
                    for (String master : sums.masters()) {
                        Integral integral = Integral.parse(master);
                        out.append(integral.inEquations())
                                .append(" # ")
                                .append(Long.toString(integral.isWeight() ? 1 : integral.sector()))
                                .append('\n');
                    }
                });
            }
        }
    }

    private void write(Export export, Map<String, List<RationalFunction>> coefficients, Answer all, Appendable out)
            throws IOException {
        MassScale scale = export.restoresMass() ? results.scale() : null;
        Map<String, List<String>> rules = new LinkedHashMap<>();
        List<RationalFunction> functions = new ArrayList<>();
        for (String target : export.targets()) {
            List<String> masters = sums.terms().get(target);
            for (int i = 0; masters != null && i < masters.size(); i++) {
                RationalFunction function =
                        Objects.requireNonNull(coefficients.get(target)).get(i);
                functions.add(
                        scale == null
                                ? function
                                : scale.restore(function, Integral.parse(target), Integral.parse(masters.get(i))));
            }
            rules.compute(target, (key, old) -> masters);
        }
        List<String> variables = Stream.concat(
                        all.variables().stream(), Stream.ofNullable(scale).map(MassScale::name))
                .toList();
        boolean form = export.kind() == Export.Kind.FORM || export.kind() == Export.Kind.FORM_FILL;
        Answer answer = new Answer(
                functions, variables, new Style(all.style().form(), form ? Dialect.FORM : null), all.warnings());
        Notation notation = Notation.begin(answer, Dialect.PLAIN, sums.integrals(), out);
        switch (export.kind()) {
            case MATHEMATICA, FORM -> notation.table(rules, functions.iterator());
            case FORM_FILL -> ((FormNotation) notation).table("Fill ", rules, functions.iterator());
            case EQUATIONS -> writeEquations(rules, functions.iterator(), notation);
        }
    }

    private static void writeEquations(
            Map<String, List<String>> rules, Iterator<RationalFunction> coefficients, Notation notation)
            throws IOException {
        for (Map.Entry<String, List<String>> rule : rules.entrySet()) {
            notation.out.append(Integral.parse(rule.getKey()).inEquations()).append("*(-1)\n");
            for (String master : rule.getValue()) {
                notation.out.append(Integral.parse(master).inEquations()).append("*(");
                notation.function(coefficients.next());
                notation.out.append(")\n");
            }
            notation.out.append('\n');
        }
    }
}
