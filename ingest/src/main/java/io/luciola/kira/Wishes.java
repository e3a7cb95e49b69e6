package io.luciola.kira;

import io.luciola.ibp.Family;
import io.luciola.linear.Integral;
import io.luciola.linear.IntegralList;
import io.luciola.text.HashedFile;
import io.luciola.text.Lexer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The integrals that a job file selects, and the files in which it wants their rules. */
final class Wishes {
    private record Wish(Selection selection, Export.Kind kind, Path results, boolean restoresMass) {}

    final List<Range> seeds = new ArrayList<>();
    private final Folder folder;
    private final @Nullable Config config;
    private final boolean generated;
    private final Path results;
    private final Map<Path, List<Integral>> lists = new LinkedHashMap<>();
    private final Map<String, Selection> selections = new LinkedHashMap<>();
    private final List<Wish> wishes = new ArrayList<>();
    private @Nullable MassScale scale;

    Wishes(JobFile jobs, Folder folder, @Nullable Config config) {
        this.folder = folder;
        this.config = config;
        this.generated = jobs.all("input_system").isEmpty();
        this.results = results(jobs.one("alt_dir"), folder.home().resolve("results"));
        jobs.reductions.forEach(this::addSeeds);
        jobs.exports.forEach((fields, kind) -> {
            Yaml mass = fields.find("reconstruct_mass").filter(Yaml::flag).orElse(null);
            scale = mass == null ? scale : config(mass).massScale(mass).orElse(null);
            for (Yaml target : fields.get("target").items()) {
                select(target)
                        .forEach(selection -> wishes.add(
                                new Wish(selection, kind, results(fields.find("alt_dir"), results), mass != null)));
            }
        });
        jobs.earlierExports.forEach(fields -> fields.list("target").forEach(this::select));
        jobs.all("select_mandatory_list").forEach(list -> list.items().forEach(this::select));
        jobs.all("select_mandatory_recursively").forEach(list -> list.items().forEach(this::select));
        if (selections.isEmpty()) {
            seeds.forEach(range -> selections.put(range.identity(), range));
        }
        if (generated && selections.isEmpty()) {
            throw jobs.reductions.stream()
                    .map(Yaml.Fields::map)
                    .findFirst()
                    .orElseGet(() -> jobs.exports.keySet().iterator().next().map())
                    .error("nothing is to be reduced: 'reduce' is missing");
        }
        if (jobs.exports.isEmpty() && jobs.wantsRules()) {
            selections
                    .values()
                    .forEach(selection -> wishes.add(new Wish(selection, Export.Kind.MATHEMATICA, results, false)));
        }
    }

    /** Returns what is likely to be a mistake, but is none for Kira. */
    List<String> warnings() {
        Set<String> warnings = new LinkedHashSet<>();
        Set<Integral> listed = new HashSet<>();
        selections.values().stream()
                .filter(Listed.class::isInstance)
                .forEach(list -> listed.addAll(list.integrals(null)));
        lists.forEach((file, all) -> all.stream()
                .filter(integral -> !listed.contains(integral))
                .findFirst()
                .ifPresent(first -> warnings.add(file + ": the integrals of " + first.family()
                        + " are left out, since no entry names this list with that family")));
        seeds.stream()
                .filter(range -> range.r() < range.top().size())
                .forEach(range -> warnings.add("r = " + range.r() + " is too small for the sector "
                        + range.top().lines() + " of " + range.family() + ", which has "
                        + range.top().size() + " lines"));
        Map<Path, Wish> files = new HashMap<>();
        for (Wish wish : wishes) {
            Wish before = files.put(fileOf(wish), wish);
            if (before != null && (before.kind() != wish.kind() || before.restoresMass() != wish.restoresMass())) {
                warnings.add("two exports write " + fileOf(wish) + ", and the last counts; alt_dir would keep both");
            }
        }
        return List.copyOf(warnings);
    }

    @Nullable
    MassScale scale() {
        return scale;
    }

    /** Returns a text that changes only if the seeds or the targets do, and not with the files that are wanted. */
    String identity() {
        return seeds.stream().map(Range::identity).toList() + "\n"
                + String.join("\n", new TreeSet<>(selections.keySet()));
    }

    /** Returns the targets, in an order that follows from the {@link #identity}. */
    List<Integral> targets(@Nullable List<Integral> ofSystem) {
        Set<Integral> targets = new LinkedHashSet<>();
        new TreeMap<>(selections).values().forEach(selection -> targets.addAll(selection.integrals(ofSystem)));
        return selections.isEmpty() && ofSystem != null ? ofSystem : List.copyOf(targets);
    }

    Path resultsOf(String family) {
        return results.resolve(family);
    }

    /** Returns the files for the rules of some targets. */
    Results results(List<Integral> targets) {
        Map<Path, Export> exports = new LinkedHashMap<>();
        for (Wish wish : wishes) {
            List<Integral> integrals = wish.selection().integrals(generated ? null : targets);
            Path file = fileOf(wish).toAbsolutePath();
            Export export = new Export(
                    file,
                    wish.kind(),
                    wish.restoresMass() && scale != null,
                    integrals.stream().map(Integral::toString).toList());
            exports.merge(
                    file,
                    export,
                    (first, last) -> new Export(
                            file,
                            last.kind(),
                            last.restoresMass(),
                            Stream.concat(first.targets().stream(), last.targets().stream())
                                    .distinct()
                                    .toList()));
        }
        Set<Path> folders = new LinkedHashSet<>();
        targets.stream()
                .map(Integral::family)
                .distinct()
                .forEach(family -> folders.add(resultsOf(family).toAbsolutePath()));
        return new Results(List.copyOf(exports.values()), folders, scale);
    }

    /** Returns the folders that will be written to. */
    Set<Path> roots() {
        return Stream.concat(Stream.of(results), wishes.stream().map(Wish::results))
                .collect(Collectors.toSet());
    }

    /** A list of several families goes under the first of them. */
    private Path fileOf(Wish wish) {
        String family;
        Object name;
        if (wish.selection() instanceof Listed list) {
            List<String> present =
                    list.all().stream().map(Integral::family).distinct().toList();
            List<String> defined = config == null
                    ? List.of()
                    : config.families.stream().map(Family::name).toList();
            family = Stream.of(
                            Stream.ofNullable(list.family()),
                            defined.stream().filter(present::contains),
                            present.stream(),
                            defined.stream())
                    .flatMap(names -> names)
                    .findFirst()
                    .orElse(Integral.WEIGHTS);
            name = list.file().getFileName();
        } else {
            family = ((Range) wish.selection()).family();
            name = family;
        }
        return wish.results().resolve(family).resolve("kira_" + name + wish.kind().extension);
    }

    private Path results(Optional<Yaml> alternative, Path otherwise) {
        return alternative
                .map(directory -> folder.resolve(directory).resolve("results"))
                .orElse(otherwise);
    }

    private void addSeeds(Yaml.Fields step) {
        step.list("reduce").forEach(entry -> seeds.addAll(Range.read(entry, config(entry))));
        step.find("sector_selection").ifPresent(old -> {
            for (Yaml sector : old.fields("select_recursively").list("select_recursively")) {
                List<Yaml> pair = sector.items(2, "[family, sector]");
                for (Yaml bounds : step.get("identities")
                        .fields("ibp", "lorentz")
                        .get("ibp")
                        .items()) {
                    Yaml.Fields limits = bounds.fields("r", "s");
                    seeds.addAll(Range.of(
                            pair.subList(0, 1),
                            pair.subList(1, 2),
                            upper(limits.get("r")),
                            upper(limits.get("s")),
                            Range.MOST,
                            config(old)));
                }
            }
        });
    }

    private static Yaml upper(Yaml interval) {
        return interval.items(2, "[least, most]").get(1);
    }

    /** Reads a range, {@code file}, {@code [file]} or {@code [family, file]}. */
    private List<Selection> select(Yaml entry) {
        List<Yaml> words = entry.items();
        List<Selection> chosen = entry.isMap() || words.size() > 2 || words.isEmpty()
                ? List.copyOf(Range.read(entry, config(entry)))
                : List.of(listed(words.size() == 2 ? words.get(0) : null, words.get(words.size() - 1)));
        chosen.forEach(selection -> selections.putIfAbsent(selection.identity(), selection));
        return chosen;
    }

    private Listed listed(@Nullable Yaml family, Yaml name) {
        Path file = folder.file(name);
        Function<Integral, Optional<String>> faults =
                integral -> generated ? config(name).fault(integral) : Optional.empty();
        String only = family == null
                ? null
                : generated ? config(family).family(family).name() : Symbols.name(family);
        List<Integral> all = lists.computeIfAbsent(
                file,
                key -> new HashedFile<>(file, reader -> IntegralList.read(new Lexer(file.toString(), reader), faults))
                        .content());
        return new Listed(file, only, all);
    }

    private Config config(Yaml user) {
        if (config == null) {
            throw user.error(user.key() + " needs the families of " + folder.config("integralfamilies") + " here");
        }
        return config;
    }
}
