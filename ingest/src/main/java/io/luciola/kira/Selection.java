package io.luciola.kira;

import io.luciola.linear.Integral;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Integrals that a job file names. */
sealed interface Selection permits Range, Listed {
    /** Returns them. A range takes them from those of a user's system, if there is one. */
    List<Integral> integrals(@Nullable List<Integral> ofSystem);

    /** Returns a text that changes if they do, in every release. */
    String identity();
}
