package io.luciola.linear;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A problem whose files have been named, and perhaps hashed, but need not have been read. */
public record Task(Inputs inputs, Function<Consumer<String>, Reduction> work) {
    /** Returns the task of solving equations for some targets, or without a list for all that they have. */
    public static Task solving(Inputs inputs, List<Path> equations, @Nullable Path targets, @Nullable Path masters) {
        Supplier<List<Integral>> listed =
                targets == null ? null : inputs.open("--targets", targets, IntegralList::read);
        Equations input = new Equations(inputs, equations, masters);
        return new Task(inputs, activity -> {
            List<Integral> wanted = listed == null ? List.of() : listed.get();
            IntegralOrder order = input.read(activity);
            wanted = listed == null ? order.sorted(input.system.integrals()) : wanted;
            Targets solved = new Targets(input.system, inputs.variables(), wanted, order, activity);
            return (listed == null ? solved.withTrueMasters() : solved).reduction();
        });
    }

    /** The equations of a task, with its preferred masters. */
    public static final class Equations {
        public final LinearSystem system;
        private final Supplier<PreferredMasters> preferred;
        private final Consumer<Consumer<String>> reading;

        public Equations(Inputs inputs, List<Path> files, @Nullable Path masters) {
            system = new LinearSystem(inputs.builder());
            preferred = masters == null
                    ? () -> PreferredMasters.NONE
                    : inputs.open("--masters", masters, lexer -> PreferredMasters.read(lexer, inputs));
            reading = EquationFile.open(files, inputs, system);
        }

        /** Fills the system, and returns Laporta's order with the preferred masters. */
        public IntegralOrder read(Consumer<String> activity) {
            PreferredMasters chosen = preferred.get();
            reading.accept(activity);
            chosen.defineIn(system);
            return IntegralOrder.laporta(chosen.masters());
        }
    }
}
