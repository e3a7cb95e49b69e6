package io.luciola.discover;

import io.luciola.field.Dice;
import io.luciola.field.PrimeField;
import io.luciola.inquiry.Cohort;
import io.luciola.inquiry.Inquiry;
import io.luciola.poly.Image;
import io.luciola.survey.Profile;
import java.util.List;
import java.util.function.Consumer;

/** Chooses how to interpolate surveyed functions. */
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

    public Inquiry<Cohort<Image>> interpolate(Cohort<Profile> functions) {
        return functions.filter(Profile::isConstant).map(this::constant).then(constants -> {
            Cohort<Profile> others = functions.filter(profile -> !profile.isConstant());
            return others.isEmpty()
                    ? Inquiry.of(constants)
                    : CuytLee.interpolate(others, field, variables, dice, maxDegree, notes)
                            .map(constants::join);
        });
    }

    private Image constant(Profile profile) {
        return Image.constant(field, variables.size(), profile.target().known(), profile.valueAtBase());
    }
}
