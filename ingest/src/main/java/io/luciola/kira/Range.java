package io.luciola.kira;

import io.luciola.ibp.Family;
import io.luciola.ibp.Sector;
import io.luciola.ibp.Seeding;
import io.luciola.linear.Integral;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The integrals of a sector and its subsectors within Kira's bounds.
 *
 * @param r the largest sum of the positive indices
 * @param s the largest sum of the negative ones, without its sign
 * @param d the most dots
 */
record Range(Sector top, int r, int s, int d) implements Selection {
    static final int MOST = 1000;

    /** Reads {@code {topologies, sectors, r, s, d}}, or the list {@code [family, sector, r, s]}. */
    static List<Range> read(Yaml entry, Config config) {
        if (!entry.isMap()) {
            List<Yaml> values = entry.items(4, "{topologies: [...], sectors: [...], r: ..., s: ...}");
            return of(values.get(0).items(), values.get(1).items(), values.get(2), values.get(3), MOST, config);
        }
        Yaml.Fields fields = entry.fields("topologies", "sectors", "r", "s", "d");
        return of(
                fields.list("topologies"),
                fields.list("sectors"),
                fields.get("r"),
                fields.get("s"),
                fields.find("d")
                        .map(value -> value.integer(-1, MOST))
                        .filter(dots -> dots >= 0)
                        .orElse(MOST),
                config);
    }

    /** Without names it takes all families, and without sectors their top ones. */
    static List<Range> of(List<Yaml> names, List<Yaml> sectors, Yaml r, Yaml s, int d, Config config) {
        List<Range> ranges = new ArrayList<>();
        for (Family family : names.isEmpty()
                ? config.families
                : names.stream().map(config::family).toList()) {
            List<Long> tops = sectors.isEmpty()
                    ? family.topology().tops()
                    : sectors.stream()
                            .map(value -> FamiliesFile.sector(value, family.size()))
                            .toList();
            for (long lines : tops.isEmpty() ? List.of((1L << family.size()) - 1) : tops) {
                ranges.add(new Range(new Sector(family, lines), r.integer(0, MOST), s.integer(0, MOST), d));
            }
        }
        return ranges;
    }

    /** Returns the seeds of its highest sectors, which lie below the top if that has more lines than r. */
    List<Seeding.Box> boxes() {
        if (top.size() <= r) {
            return List.of(new Seeding.Box(top, dots(top), s));
        }
        List<Seeding.Box> boxes = new ArrayList<>();
        top.forEachSubsector(sector -> {
            if (sector.size() == r) {
                boxes.add(new Seeding.Box(sector, 0, s));
            }
        });
        return boxes;
    }

    @Override
    public List<Integral> integrals(@Nullable List<Integral> ofSystem) {
        if (ofSystem != null) {
            return ofSystem.stream().filter(this::contains).toList();
        }
        List<Integral> integrals = new ArrayList<>();
        top.forEachSubsector(sector -> {
            for (int dots = 0; dots <= dots(sector); dots++) {
                for (int rank = 0; rank <= s; rank++) {
                    sector.forEachIntegral(
                            dots, rank, indices -> integrals.add(new Integral(family(), indices.clone())));
                }
            }
        });
        return integrals;
    }

    @Override
    public String identity() {
        return family() + " " + top.lines() + " r=" + r + " s=" + s + " d=" + Math.min(d, r);
    }

    String family() {
        return top.family().name();
    }

    private int dots(Sector sector) {
        return Math.min(d, r - sector.size());
    }

    private boolean contains(Integral integral) {
        return integral.family().equals(family())
                && (integral.sector() & ~top.lines()) == 0
                && integral.dots() <= Math.min(d, r - integral.lines())
                && integral.numerators() <= s;
    }
}
