package io.luciola.ibp;

import io.luciola.linear.Integral;
import io.luciola.linear.LinearSystem;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;

/** Writes the identities of seeds into a system, each once, with the symmetries and zeros that their integrals need. */
final class Generator {
    private static final int EQUATIONS_PER_REPORT = 100_000;

    private final Map<String, Family> families = new HashMap<>();
    private final Sectors sectors;
    private final LinearSystem system;
    private final Consumer<String> activity;
    private final Map<Family, List<Identity>> identities = new HashMap<>();
    private final Map<Sector, Reach> seeded = new HashMap<>();
    private final Map<Sector, Reach> mirrored = new HashMap<>();
    private final Map<Sector, List<Mapping>> symmetries = new HashMap<>();
    private int integralsPlaced;
    private int terms;

    Generator(List<Family> families, Sectors sectors, LinearSystem system, Consumer<String> activity) {
        families.forEach(family -> this.families.put(family.name(), family));
        this.sectors = sectors;
        this.system = system;
        this.activity = activity;
    }

    /** Returns nothing for an integral of no family, such as a combination of masters. */
    Optional<Sector> sectorOf(Integral integral) {
        Family family = families.get(integral.family());
        return family == null ? Optional.empty() : Optional.of(new Sector(family, integral.sector()));
    }

    /** Seeds a sector with up to so many dots and numerators, and tells whether that adds a seed. */
    boolean seed(Sector sector, int dots, int numerators) {
        Family family = sector.family();
        List<Identity> templates = identities.computeIfAbsent(family, Identity::of);
        ObjIntConsumer<int[]> term = (indices, coefficient) -> addTerm(family, indices, coefficient);
        return seeded.computeIfAbsent(sector, key -> new Reach())
                .extend(
                        dots,
                        numerators,
                        (newDots, rank) -> sector.forEachIntegral(newDots, rank, seed -> {
                            for (Identity identity : templates) {
                                identity.apply(seed, term);
                                endEquation();
                            }
                        }));
    }

    /** Applies the symmetries of a sector to its integrals with up to so many dots and numerators. */
    boolean mirror(Sector sector, int dots, int numerators) {
        List<Mapping> own = symmetries.computeIfAbsent(sector, sectors::symmetries);
        List<Mapping> all =
                Stream.concat(own.stream(), sectors.mapping(sector).stream()).toList();
        return !all.isEmpty()
                && mirrored.computeIfAbsent(sector, key -> new Reach())
                        .extend(
                                dots,
                                numerators,
                                (newDots, rank) -> sector.forEachIntegral(
                                        newDots,
                                        rank,
                                        indices -> all.forEach(mapping -> equate(sector, indices.clone(), mapping))));
    }

    /** Gives its equation to an integral that vanishes or equals simpler ones. */
    void place(Integral integral) {
        Sector sector = sectorOf(integral).orElse(null);
        if (sector != null && sectors.isZero(sector)) {
            system.addTerm(integral, sector.family().scalars.one);
            system.endEquation();
        } else if (sector != null) {
            sectors.mapping(sector).ifPresent(mapping -> equate(sector, integral.indices(), mapping));
        }
    }

    /** Likewise for every integral of the system, and for those that this brings in. */
    void placeAll() {
        for (List<Integral> all = system.integrals(); integralsPlaced < all.size(); integralsPlaced++) {
            place(all.get(integralsPlaced));
        }
    }

    private void equate(Sector sector, int[] indices, Mapping mapping) {
        if (mapping.carriesNumerators() || Arrays.stream(indices).allMatch(index -> index >= 0)) {
            addTerm(sector.family(), indices, sector.family().scalars.of(-1));
            mapping.apply(indices, (term, coefficient) -> addTerm(mapping.target.family(), term, coefficient));
            endEquation();
        }
    }

    private void addTerm(Family family, int[] indices, int coefficient) {
        Integral integral = new Integral(family.name(), indices);
        if (!sectors.isZero(new Sector(family, integral.sector()))) {
            system.addTerm(integral, coefficient);
            terms++;
        }
    }

    private void endEquation() {
        if (terms > 0) {
            terms = 0;
            system.endEquation();
            if (system.size() % EQUATIONS_PER_REPORT == 0) {
                activity.accept(String.format(Locale.ROOT, "generating equations, %,d so far", system.size()));
            }
        }
    }
}
