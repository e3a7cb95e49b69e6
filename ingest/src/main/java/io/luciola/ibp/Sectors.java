package io.luciola.ibp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Knows which sectors of some families vanish, and which equal simpler ones. It works that out when it is asked. */
final class Sectors {
    private final Map<Family, GraphPolynomial> polynomials = new HashMap<>();
    private final Map<Sector, Boolean> zeros = new HashMap<>();
    private final Map<Sector, GraphPolynomial.Canonical> canonicals = new HashMap<>();
    private final Map<Sector, Optional<Mapping>> mappings = new HashMap<>();
    private final Map<Long, List<Sector>> byOutline = new HashMap<>();

    /** Takes the sectors that others may be mapped to, with their subsectors, and in the order of their families. */
    Sectors(List<Family> families, Collection<Sector> tops) {
        Set<Sector> seen = new HashSet<>();
        List<Sector> all = new ArrayList<>();
        tops.forEach(top -> collect(top, seen, all));
        all.sort(Comparator.<Sector>comparingInt(sector -> families.indexOf(sector.family()))
                .thenComparingLong(Sector::lines));
        for (Sector sector : all) {
            byOutline
                    .computeIfAbsent(polynomial(sector).outline(sector), outline -> new ArrayList<>())
                    .add(sector);
        }
    }

    private void collect(Sector sector, Set<Sector> seen, List<Sector> all) {
        if (seen.add(sector) && !isZero(sector)) {
            all.add(sector);
            for (int line : sector.positions()) {
                collect(sector.without(line), seen, all);
            }
        }
    }

    boolean isZero(Sector sector) {
        Boolean known = zeros.get(sector);
        if (known == null) {
            Family.Topology topology = sector.family().topology();
            known = (topology.cuts() & ~sector.lines()) != 0
                    || topology.zeros().stream().anyMatch(zero -> (sector.lines() & ~zero) == 0)
                    || polynomial(sector).isScaleless(sector);
            zeros.put(sector, known);
        }
        return known;
    }

    /** Returns the mapping of a sector to the simplest that it equals, unless it is that one. */
    Optional<Mapping> mapping(Sector sector) {
        return mappings.computeIfAbsent(sector, this::search);
    }

    /** Returns mappings of a sector to itself that generate all others: one for each line and place that it can go. */
    List<Mapping> symmetries(Sector sector) {
        List<int[]> orders = canonical(sector).orders();
        Set<List<Integer>> moves = new HashSet<>();
        List<Mapping> symmetries = new ArrayList<>();
        for (int[] order : orders.subList(1, orders.size())) {
            int first = Arrays.mismatch(orders.get(0), order);
            if (!moves.contains(List.of(first, order[first]))) {
                Mapping symmetry = new Mapping(sector, orders.get(0), sector, order);
                if (symmetry.holds(this::isZero)) {
                    moves.add(List.of(first, order[first]));
                    symmetries.add(symmetry);
                }
            }
        }
        return symmetries;
    }

    private Optional<Mapping> search(Sector sector) {
        Mapping found = null;
        for (Sector simpler : byOutline.getOrDefault(polynomial(sector).outline(sector), List.of())) {
            if (simpler.equals(sector) || found != null) {
                break;
            }
            if (canonical(simpler).signature() == canonical(sector).signature()) {
                for (int[] order : canonical(simpler).orders()) {
                    Mapping mapping =
                            new Mapping(sector, canonical(sector).orders().get(0), simpler, order);
                    if (mapping.holds(this::isZero)) {
                        if (mapping.carriesNumerators()) {
                            return Optional.of(mapping);
                        }
                        found = found == null ? mapping : found;
                    }
                }
            }
        }
        return Optional.ofNullable(found);
    }

    private GraphPolynomial.Canonical canonical(Sector sector) {
        return canonicals.computeIfAbsent(sector, key -> polynomial(key).canonical(key));
    }

    private GraphPolynomial polynomial(Sector sector) {
        return polynomials.computeIfAbsent(sector.family(), GraphPolynomial::new);
    }
}
