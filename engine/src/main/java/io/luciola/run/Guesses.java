package io.luciola.run;

import io.luciola.lift.Lifting;
import io.luciola.poly.RationalFunction;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The functions that complete liftings stand for. Each is built once, so what is checked is what the user gets. */
final class Guesses {
    private record Guess(Lifting lifting, RationalFunction function) {}

    private final Map<Integer, Guess> latest = new ConcurrentHashMap<>();

    /** May be called for different outputs at once. */
    @SuppressWarnings("ReferenceEquality") // a lifting that has not changed stays the same object
    RationalFunction of(int output, Lifting lifting) {
        Guess guess = latest.get(output);
        if (guess == null || guess.lifting() != lifting) {
            guess = new Guess(lifting, lifting.function().orElseThrow());
            latest.put(output, guess);
        }
        return guess.function();
    }

    /** Gives an output the guess of another, whose lifting it has taken over. */
    void share(int original, int twin) {
        Guess guess = latest.get(original);
        if (guess != null) {
            latest.put(twin, guess);
        }
    }
}
