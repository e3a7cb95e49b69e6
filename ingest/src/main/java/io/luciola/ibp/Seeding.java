package io.luciola.ibp;

import io.luciola.linear.Integral;
import io.luciola.linear.IntegralOrder;
import io.luciola.linear.LinearSystem;
import io.luciola.linear.Targets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Chooses the seeds that reduce some targets. A sector gets what its targets have, and each line less takes a numerator
 * off. That is a guess, so it seeds beyond every master that comes out, until none stands at the edge of the seeds.
 */
public final class Seeding {
    /** A sector, and the most dots and numerators that its integrals have. */
    public record Box(Sector sector, int dots, int numerators) {}

    private final List<Family> families;
    private final LinearSystem system;
    private final Consumer<String> activity;
    private final Sectors sectors;
    private final Generator generator;
    private final Map<Sector, Reach> demanded = new HashMap<>();
    private final Set<Sector> used = new LinkedHashSet<>();

    /**
     * Generates the first equations.
     *
     * @param system may have equations of the user's already
     * @param boxes what the user wants seeded in any case
     * @param wanted the targets and the preferred masters
     */
    public Seeding(
            List<Family> families,
            LinearSystem system,
            List<Box> boxes,
            List<Integral> wanted,
            Consumer<String> activity) {
        this.families = families;
        this.system = system;
        this.activity = activity;
        activity.accept("finding zero sectors and symmetries");
        List<Box> all = new ArrayList<>(boxes);
        Map<Sector, Reach> seen = new HashMap<>();
        for (Integral integral :
                Stream.concat(wanted.stream(), system.integrals().stream()).toList()) {
            boxOf(integral)
                    .filter(box -> seen.computeIfAbsent(box.sector(), key -> new Reach())
                            .extend(box.dots(), box.numerators()))
                    .ifPresent(all::add);
        }
        this.sectors = new Sectors(families, tops(all));
        this.generator = new Generator(families, sectors, system, activity);
        activity.accept("generating equations");
        all.forEach(box -> demand(box.sector(), box.dots(), box.numerators()));
        used.forEach(sector -> surround(new Box(sector, 0, 1)));
        wanted.forEach(system::mention);
        generator.placeAll();
    }

    /** Solves the system numerically, and widens it as long as that could reduce a master. */
    public Targets reduce(List<String> variables, List<Integral> targets, IntegralOrder order) {
        while (true) {
            Targets solved = new Targets(system, variables, targets, order, activity);
            List<Integral> doubtful = new ArrayList<>();
            for (Integral master : solved.masters()) {
                if (boxOf(master).filter(this::surround).isPresent()) {
                    doubtful.add(master);
                }
            }
            if (doubtful.isEmpty()) {
                return solved;
            }
            activity.accept("widening the seeds around " + doubtful.size() + " would-be masters, such as "
                    + doubtful.get(doubtful.size() - 1));
            generator.placeAll();
        }
    }

    private Optional<Box> boxOf(Integral integral) {
        return families.stream()
                .filter(family -> family.name().equals(integral.family()))
                .findFirst()
                .map(family -> new Box(
                        new Sector(family, integral.sector()), (int) integral.dots(), (int) integral.numerators()));
    }

    /** As in Kira, sectors go to the earliest family that has them, whether or not that one is reduced. */
    private Set<Sector> tops(List<Box> boxes) {
        Set<Sector> tops = new LinkedHashSet<>();
        boxes.forEach(box -> tops.add(box.sector()));
        Set<Family> reduced = tops.stream().map(Sector::family).collect(Collectors.toSet());
        int last = reduced.stream().mapToInt(families::indexOf).max().orElse(-1);
        for (Family family : families.subList(0, last + 1)) {
            family.topology().tops().forEach(lines -> tops.add(new Sector(family, lines)));
            if (family.topology().tops().isEmpty() && !reduced.contains(family)) {
                tops.add(new Sector(family, (1L << family.size()) - 1));
            }
        }
        return tops;
    }

    private void demand(Sector sector, int dots, int numerators) {
        if (sectors.isZero(sector)
                || !demanded.computeIfAbsent(sector, key -> new Reach()).extend(dots, numerators)) {
            return;
        }
        Optional<Mapping> mapping = sectors.mapping(sector);
        mapping.ifPresent(found -> demand(found.target, dots, numerators));
        if (mapping.filter(Mapping::carriesNumerators).isEmpty()) {
            used.add(sector);
            generator.seed(sector, dots, numerators);
            for (int line : sector.positions()) {
                demand(sector.without(line), dots, numerators > 1 ? numerators - 1 : numerators);
            }
        }
    }

    /** Seeds one dot beyond an integral, applies the symmetries there, and tells whether any of that is new. */
    private boolean surround(Box box) {
        if (sectors.isZero(box.sector())) {
            return false;
        }
        Sector sector = sectors.mapping(box.sector())
                .filter(Mapping::carriesNumerators)
                .map(mapping -> mapping.target)
                .orElse(box.sector());
        int numerators = Math.max(1, box.numerators());
        boolean seeded = generator.seed(sector, box.dots() + 1, numerators);
        boolean mirrored = generator.mirror(sector, box.dots() + 1, numerators);
        return seeded || mirrored;
    }
}
