package io.luciola.discover;

import io.luciola.field.Dice;
import io.luciola.field.PrimeField;
import io.luciola.inquiry.Cohort;
import io.luciola.inquiry.Inquiry;
import io.luciola.poly.Image;
import io.luciola.poly.Polynomial;
import io.luciola.poly.Side;
import io.luciola.survey.FactorPool;
import io.luciola.survey.Profile;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Chooses how to interpolate surveyed functions, from what the survey has measured. */
public final class Planner {

    private final PrimeField field;
    private final List<String> variables;
    private final Dice dice;
    private final int maxDegree;
    private final Consumer<String> notes;

    public Planner(PrimeField field, List<String> variables, Dice dice, int maxDegree, Consumer<String> notes) {
        this.field = field;
        this.variables = variables;
        this.dice = dice;
        this.maxDegree = maxDegree;
        this.notes = notes;
    }

    /** Takes out the factors that can be found or are hinted at, and interpolates the rest stage by stage. */
    public Inquiry<Cohort<Image>> interpolate(Cohort<Profile> functions, List<Polynomial> hints) {
        if (functions.isEmpty()) {
            return Inquiry.of(functions.none());
        }
        FactorPool pool = new FactorPool(hints);
        pool.search(functions.states());
        return functions.map(pool::takeOut).then(reduced -> {
            long polynomials = reduced.states().stream()
                    .filter(f -> f.totalDegree(Side.DENOMINATOR) == 0)
                    .count();
            notes.accept("the pool has " + pool.size() + " factors, which with monomials explain " + polynomials
                    + " of " + reduced.states().size() + " denominators");
            Predicate<Profile> teaches = Teachers.among(reduced.states())::contains;
            return inStages(reduced.filter(teaches)).then(teachers -> {
                teachers.states().forEach(f -> pool.learn(f.profile(), f.sides().denominator()));
                if (!teachers.isEmpty()) {
                    notes.accept(teachers.states().size() + " small functions went first, since their denominators have"
                            + " factors of larger ones; the pool now has " + pool.size());
                }
                return reduced.filter(teaches.negate())
                        .map(profile -> teachers.isEmpty() ? profile : pool.takeOut(profile))
                        .then(this::inStages)
                        .then(others -> others.join(teachers).map(Partial::image));
            });
        });
    }

    /** Interpolates functions whose factors are given, stage by stage. */
    public Inquiry<Cohort<Image>> interpolateAsTheyAre(Cohort<Profile> functions) {
        return inStages(functions).then(done -> done.map(Partial::image));
    }

    /** The paper's route guesses neither factors nor homogeneity, so it is the one for functions that have failed. */
    public Inquiry<Cohort<Image>> interpolatePlainly(Cohort<Profile> functions) {
        return interpolateAsTheyAre(functions.filter(Profile::isConstant)).then(constants -> {
            Cohort<Profile> others = functions.filter(profile -> !profile.isConstant());
            if (others.isEmpty()) {
                return Inquiry.of(constants);
            }
            notes.accept(
                    "falling back to the paper's route for " + others.states().size() + " functions that have failed");
            return CuytLee.interpolate(others, field, variables, dice.fork("plain"), maxDegree, notes)
                    .map(constants::join);
        });
    }

    private Inquiry<Cohort<Partial>> inStages(Cohort<Profile> functions) {
        return functions.isEmpty()
                ? Inquiry.of(functions.none())
                : Stages.interpolate(functions, variables, dice, notes);
    }
}
