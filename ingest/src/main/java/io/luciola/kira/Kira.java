package io.luciola.kira;

import io.luciola.api.InputException;
import io.luciola.api.PublicApi;
import io.luciola.linear.Inputs;
import io.luciola.linear.Reduction;
import java.nio.file.Path;

/** Does the work of {@code luciola reduce} for a program, and writes no file. */
@PublicApi
public final class Kira {
    private Kira() {}

    /** Reduces what a job file selects or exports. A mistake in a file gets an {@link InputException}. */
    public static Reduction reduce(Path jobFile) {
        return new Project(jobFile, Inputs.Options.DEFAULT).reduce(activity -> {});
    }
}
