package io.luciola.kira;

import io.luciola.linear.Integral;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The integrals of a file.
 *
 * @param family the only one whose integrals count, if any
 */
record Listed(Path file, @Nullable String family, List<Integral> all) implements Selection {
    @Override
    public List<Integral> integrals(@Nullable List<Integral> ofSystem) {
        return all.stream()
                .filter(integral -> family == null || integral.family().equals(family))
                .toList();
    }

    @Override
    public String identity() {
        return integrals(null).toString();
    }
}
