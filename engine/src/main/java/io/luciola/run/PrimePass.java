package io.luciola.run;

import io.luciola.discover.Planner;
import io.luciola.field.Dice;
import io.luciola.field.PrimeField;
import io.luciola.inquiry.Cohort;
import io.luciola.inquiry.Inquiry;
import io.luciola.inquiry.Question;
import io.luciola.lift.LaterPrime;
import io.luciola.lift.Lifting;
import io.luciola.poly.Image;
import io.luciola.poly.RationalFunction;
import io.luciola.survey.Profile;
import io.luciola.survey.Survey;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Takes every unfinished function through one prime: its guess is checked, or it gains digits, or it is discovered. */
final class PrimePass {
    private final Run.Context run;
    private final PrimeField field;
    private final Dice dice;
    private final SparePoint check;
    private final List<String> tags;
    private final FunctionState[] states;
    private final @Nullable String[] setbacks;
    private final Twins twins;
    private int rounds;

    PrimePass(Run.Context run, PrimeField field, Dice dice, SparePoint check, Checkpoint before) {
        this.run = run;
        this.field = field;
        this.dice = dice;
        this.check = check;
        this.tags = before.tags();
        this.states = before.states().toArray(new FunctionState[0]);
        this.setbacks = new String[states.length];
        this.twins = new Twins(before.states(), check);
    }

    void run() {
        resolve(Phase.CHECK, outputs(this::hasGuess).map(this::checkGuess));
        boolean safe = run.settings().safe();
        Cohort<Integer> undiscovered = outputs(state -> state.lifting() == null || (safe && !hasGuess(state)));
        Cohort<Integer> open = outputs(state -> state.lifting() != null && !safe && !hasGuess(state));
        // Where only the scale is open, one probe finds it and shows whether the tentative coefficients are right.
        lift(open.filter(output -> lifting(output).hasTentative()));
        lift(outputs(state -> state.lifting() != null && !safe && !hasGuess(state) && !hasThisPrime(state)));
        if (!undiscovered.isEmpty()) {
            take(discover(undiscovered), this::merge);
        }
        for (int output = 0; output < states.length; output++) {
            states[output] = states[twins.original(output)];
            setbacks[output] = setbacks[twins.original(output)];
            run.guesses().share(twins.original(output), output);
        }
    }

    List<FunctionState> states() {
        return List.of(states);
    }

    BitSet failedOutputs() {
        BitSet failed = new BitSet();
        for (int output = 0; output < setbacks.length; output++) {
            failed.set(output, setbacks[output] != null);
        }
        return failed;
    }

    /** Returns why this prime failed an output, or null if it did not. */
    @Nullable
    String setback(int output) {
        return setbacks[output];
    }

    private boolean hasGuess(FunctionState state) {
        return state.lifting() != null && state.lifting().openCount() == 0;
    }

    private boolean hasThisPrime(FunctionState state) {
        return field.reduce(Objects.requireNonNull(state.lifting()).modulus()) == 0;
    }

    private void lift(Cohort<Integer> outputs) {
        if (!outputs.isEmpty()) {
            LaterPrime later = new LaterPrime(field, variables(), dice.fork("lift"));
            take(resolve(Phase.LIFT, later.solve(outputs, this::lifting)), this::extend);
        }
    }

    private FunctionState checkGuess(int output) {
        RationalFunction guess = run.guesses().of(output, lifting(output));
        boolean matches = guess.evaluate(field, check.point()) == check.value(output);
        states[output] = matches ? states[output].matched(guess, field) : states[output].refuted();
        return states[output];
    }

    private Cohort<Image> discover(Cohort<Integer> outputs) {
        int maxDegree = run.settings().limits().maxDegree();
        Cohort<Profile> profiles =
                resolve(Phase.SURVEY, Survey.of(outputs, field, variables(), dice.fork("survey"), maxDegree));
        List<FunctionSummary> summaries = Summaries.of(tags, states());
        Map<Integer, Profile> surveyed = new HashMap<>();
        profiles.members().forEach(member -> surveyed.put(member.output(), member.state()));
        for (int output = 0; output < states.length; output++) {
            Profile profile = surveyed.get(twins.original(output));
            if (profile != null) {
                summaries.set(output, Summaries.of(tags.get(output), profile));
            }
        }
        run.listener().functions(summaries);
        Planner planner =
                new Planner(field, run.settings().variables(), dice.fork("discover"), maxDegree, run.listener()::note);
        Predicate<Profile> failed = profile -> states[profile.target().output()].failures() > 0;
        Predicate<Profile> seen = profile -> states[profile.target().output()].lifting() != null;
        // Only --safe comes here with a lifting. Its images can be joined only if they leave out the same factors.
        Inquiry<Cohort<Image>> again = profiles.filter(seen)
                .map(profile ->
                        profile.without(lifting(profile.target().output()).known()))
                .then(planner::interpolateAsTheyAre);
        Cohort<Profile> fresh = profiles.filter(seen.negate());
        return resolve(Phase.INTERPOLATE, again)
                .join(resolve(Phase.INTERPOLATE, planner.interpolate(fresh.filter(failed.negate()), run.hints())))
                .join(resolve(Phase.INTERPOLATE, planner.interpolatePlainly(fresh.filter(failed))));
    }

    /** Takes the images that agree with the check point into the states. */
    private void take(Cohort<Image> images, BiFunction<Integer, Image, FunctionState> next) {
        resolve(Phase.CHECK, images.mapMembers(member -> {
            int output = member.output();
            Image image = member.state();
            boolean right =
                    image.quotient().numerator().terms() > 0 && image.evaluate(check.point()) == check.value(output);
            states[output] = right ? next.apply(output, image) : contradict(output, "its terms miss a spare point");
            return output;
        }));
    }

    private FunctionState extend(int output, Image image) {
        return states[output].extended(lifting(output).extend(image));
    }

    private FunctionState merge(int output, Image image) {
        Lifting before = states[output].lifting();
        if (before == null) {
            return states[output].discovered(Lifting.of(image));
        }
        return before.align(image)
                .map(aligned -> states[output].extended(before.reopen().extend(aligned)))
                .orElseGet(() -> contradict(output, "its terms differ from prime to prime"));
    }

    private FunctionState contradict(int output, String cause) {
        Lifting lifting = states[output].lifting();
        if (lifting != null && lifting.hasTentative() && !run.settings().safe()) {
            return states[output].refuted();
        }
        setbacks[output] = cause;
        return states[output].contradicted();
    }

    /** Returns the unfinished outputs that pass a test, unless they are twins or this prime has failed them. */
    private Cohort<Integer> outputs(Predicate<FunctionState> test) {
        List<Integer> outputs = new ArrayList<>();
        for (int output = 0; output < states.length; output++) {
            if (twins.original(output) == output
                    && !states[output].finished()
                    && setbacks[output] == null
                    && test.test(states[output])) {
                outputs.add(output);
            }
        }
        return Cohort.of(outputs, (output, cause) -> {
            if (setbacks[output] == null) {
                setbacks[output] = cause.getMessage();
                states[output] = states[output].unlucky();
            }
        });
    }

    private Lifting lifting(int output) {
        return Objects.requireNonNull(states[output].lifting());
    }

    private int variables() {
        return run.settings().variables().size();
    }

    /** Runs an inquiry to its end, round by round. */
    private <T> T resolve(Phase phase, Inquiry<T> start) {
        run.meter().beginPhase(phase);
        for (Inquiry<T> rest = start.advance(run.workers()); ; rest = rest.advance(run.workers())) {
            T value = rest.value();
            if (value != null) {
                return value;
            }
            List<Question> questions = new ArrayList<>();
            rest.collect(questions);
            new Round(field, variables(), questions)
                    .answer(run.probing(), dice.fork("poles").fork(rounds++));
        }
    }
}
