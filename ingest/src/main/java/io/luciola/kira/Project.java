package io.luciola.kira;

import io.luciola.api.InputException;
import io.luciola.ibp.Family;
import io.luciola.ibp.Seeding;
import io.luciola.linear.Inputs;
import io.luciola.linear.Integral;
import io.luciola.linear.IntegralOrder;
import io.luciola.linear.LinearSystem;
import io.luciola.linear.PreferredMasters;
import io.luciola.linear.Reduction;
import io.luciola.linear.Targets;
import io.luciola.linear.Task;
import io.luciola.text.HashedFile;
import io.luciola.text.Lexer;
import io.luciola.text.TextFiles;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A job file with its configuration. The small files are read at once, and equations only for {@link #reduce}. */
public final class Project {
    private static final int ORDERINGS = 8;

    /** Names the last job file with a reduction, in place of the database from which Kira exports. */
    private static final String LAST_JOB = "last-job";

    private final JobFile jobs;
    private final Path lastJob;
    private final @Nullable String ownName;
    private final List<String> warnings = new ArrayList<>();
    private final @Nullable Config config;
    private final Inputs inputs;
    private final Wishes wishes;
    private final int ordering;
    private final boolean generated;
    private final Task.Equations equations;
    private final @Nullable NumericalPoints points;
    private final Map<String, String> configHashes = new TreeMap<>();
    private final List<Path> paths = new ArrayList<>();

    public Project(Path jobFile, Inputs.Options options) {
        Path file = TextFiles.orStandardInput(jobFile);
        Folder folder = Folder.of(file);
        jobs = new JobFile(Folder.yaml(file).content());
        paths.add(jobFile);
        lastJob = folder.home().resolve("results").resolve(LAST_JOB);
        ownName = jobs.reductions.isEmpty() || file.startsWith("/dev")
                ? null
                : folder.home()
                        .toAbsolutePath()
                        .normalize()
                        .relativize(file.toAbsolutePath().normalize())
                        .toString();
        if (jobs.reductions.isEmpty()) {
            earlierJob(folder)
                    .ifPresentOrElse(
                            earlier -> jobs.continueFrom(
                                    new JobFile(Folder.yaml(earlier).content())),
                            () -> warnings.add("Luciola knows no reduction of this project, so it reduces the exported"
                                    + " integrals with the default ordering"));
        }
        Optional<Yaml> system = jobs.one("input_system");
        Optional<Yaml.Fields> described =
                system.filter(Yaml::isMap).map(value -> value.fields("files", "config", "otf", "size"));
        generated = system.isEmpty();
        boolean configured = generated
                || described
                        .flatMap(fields -> fields.find("config"))
                        .map(Yaml::flag)
                        .orElseGet(folder::hasConfig);
        config = configured ? new Config(read(folder, "kinematics"), read(folder, "integralfamilies"), options) : null;
        inputs = config == null ? new Inputs(options) : config.inputs;
        wishes = new Wishes(jobs, folder, config);
        ordering = jobs.one("integral_ordering")
                .map(value -> value.integer(1, ORDERINGS))
                .orElse(1);
        List<Path> files = Stream.concat(
                        described.map(fields -> fields.get("files")).or(() -> system).stream(),
                        jobs.all("extra_relations").stream())
                .flatMap(value -> value.items().stream())
                .map(folder::file)
                .distinct()
                .toList();
        equations = new Task.Equations(
                inputs,
                files,
                jobs.one("preferred_masters")
                        .map(value -> folder.file(value.items(1, "one file").get(0)))
                        .orElse(null));
        points = jobs.one("numerical_points")
                .map(value -> value.isMap()
                        ? value.fields("file", "points_per_output_file").get("file")
                        : value)
                .map(name -> read(folder.file(name)))
                .orElse(null);
    }

    private Optional<Path> earlierJob(Folder folder) {
        return Optional.of(lastJob)
                .filter(Files::isRegularFile)
                .map(note -> new HashedFile<>(
                                note, reader -> TextFiles.readAll(note.toString(), reader, Short.MAX_VALUE))
                        .content()
                        .strip())
                .map(folder.home()::resolve)
                .filter(Files::isRegularFile);
    }

    /** Shows the file, and its text, by which later exports find this reduction. */
    public void withNote(BiConsumer<Path, String> writer) {
        if (ownName != null) {
            writer.accept(lastJob, ownName + "\n");
        }
    }

    /** Returns what is likely to be a mistake. */
    public List<String> warnings() {
        List<String> all = new ArrayList<>(warnings);
        all.addAll(wishes.warnings());
        if (config != null && generated && config.hasIntegerDimension()) {
            all.add("at an integer d the identities can set finite integrals to zero; keep d, and take the"
                    + " limit in the result");
        }
        return all;
    }

    /** The points are no part of the identity, since their values are found anew at each start. */
    private NumericalPoints read(Path file) {
        paths.add(file);
        return new HashedFile<>(file, reader -> new NumericalPoints(new Lexer(file.toString(), reader))).content();
    }

    private Yaml read(Folder folder, String name) {
        HashedFile<Yaml> file = Folder.yaml(folder.config(name));
        configHashes.put(name + ".yaml", "sha256:" + file.hash());
        paths.add(folder.config(name));
        return file.content();
    }

    /** Returns what tells this reduction from others. Asking for further files of the same rules does not change it. */
    public Map<String, String> identity() {
        Map<String, String> identity = new TreeMap<>(inputs.identity());
        identity.putAll(configHashes);
        identity.put(
                "seeds and targets",
                "sha256:" + HashedFile.hashOf(wishes.identity().getBytes(StandardCharsets.UTF_8)));
        identity.put("integral_ordering", Integer.toString(ordering));
        return identity;
    }

    public List<Path> paths() {
        return Stream.concat(paths.stream(), inputs.paths().stream()).toList();
    }

    /** Returns the folders into which results will go. */
    public Set<Path> resultFolders() {
        return wishes.roots();
    }

    /** Tells whether it asks for more than the masters, or values at some points. */
    public boolean wantsRules() {
        return jobs.wantsRules();
    }

    public boolean hasPoints() {
        return points != null;
    }

    /** Shows the numerical points, if there are any, with the file for their values. */
    public void withPoints(Reduction reduction, BiConsumer<Path, NumericalPoints> writer) {
        if (points != null) {
            String family = Stream.concat(reduction.terms().keySet().stream(), reduction.masters().stream())
                    .findFirst()
                    .map(name -> Integral.parse(name).family())
                    .orElse("");
            writer.accept(wishes.resultsOf(family).resolve(points.fileName()), points);
        }
    }

    /** Returns the files to write, given the integrals that have rules or are masters. */
    public Results results(Stream<String> integrals) {
        return wishes.results(integrals.map(Integral::parse).toList());
    }

    /** Returns the equations, once they are generated. */
    public LinearSystem system() {
        return equations.system;
    }

    /** Generates or reads the equations, and solves them numerically. */
    public Reduction reduce(Consumer<String> activity) {

        List<Integral> preferred = equations.read(activity).preferred();
        List<Family> families = config == null ? List.of() : config.families;
        IntegralOrder order =
                new IntegralOrder(ordering, families.stream().map(Family::name).toList(), preferred);
        List<String> variables =
                config == null ? inputs.variables() : inputs.scope().variables();
        LinearSystem system = equations.system;
        MassScale scale = wishes.scale();
        if (scale != null) {
            Stream.concat(preferred.stream(), system.integrals().stream()).forEach(scale::requireDimension);
        }
        if (config == null || !generated) {
            return new Targets(system, variables, wishes.targets(order.sorted(system.integrals())), order, activity)
                    .reduction();
        }
        for (Integral integral :
                Stream.concat(preferred.stream(), system.integrals().stream()).toList()) {
            config.fault(integral)
                    .filter(fault -> !integral.family().equals(PreferredMasters.COMBINATIONS))
                    .ifPresent(fault -> {
                        throw new InputException("preferred_masters or extra_relations: " + fault);
                    });
        }
        List<Integral> targets = wishes.targets(null);
        List<Seeding.Box> boxes =
                wishes.seeds.stream().flatMap(range -> range.boxes().stream()).toList();
        Seeding seeding = new Seeding(
                families,
                system,
                boxes,
                Stream.concat(targets.stream(), preferred.stream()).toList(),
                activity);
        return seeding.reduce(variables, targets, order).withTrueMasters().reduction();
    }
}
