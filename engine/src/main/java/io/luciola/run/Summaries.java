package io.luciola.run;

import io.luciola.lift.Lifting;
import io.luciola.poly.Factor;
import io.luciola.poly.Fraction;
import io.luciola.poly.Side;
import io.luciola.poly.Support;
import io.luciola.survey.Profile;
import java.util.ArrayList;
import java.util.List;

/** Describes functions for those who watch a job. */
public final class Summaries {
    private Summaries() {}

    public static List<FunctionSummary> of(Checkpoint checkpoint) {
        return of(checkpoint.tags(), checkpoint.states());
    }

    static List<FunctionSummary> of(List<String> tags, List<FunctionState> states) {
        List<FunctionSummary> summaries = new ArrayList<>();
        for (int output = 0; output < states.size(); output++) {
            summaries.add(of(tags.get(output), states.get(output)));
        }
        return summaries;
    }

    static FunctionSummary of(String tag, FunctionState state) {
        Lifting lifting = state.lifting();
        if (lifting == null) {
            return new FunctionSummary(tag, FunctionSummary.Stage.SURVEYING, -1, -1, -1, -1, -1);
        }
        int open = lifting.openCount();
        FunctionSummary.Stage unfinished = open > 0 ? FunctionSummary.Stage.LIFTING : FunctionSummary.Stage.CHECKING;
        Fraction<Support> supports = lifting.supports();
        return new FunctionSummary(
                tag,
                state.finished() ? FunctionSummary.Stage.FINISHED : unfinished,
                supports.numerator().totalDegree() + degree(lifting.known(), Side.NUMERATOR),
                supports.denominator().totalDegree() + degree(lifting.known(), Side.DENOMINATOR),
                supports.numerator().size(),
                supports.denominator().size(),
                open);
    }

    static FunctionSummary of(String tag, Profile profile) {
        Fraction<Integer> degrees = Fraction.of(
                side -> profile.totalDegree(side) + degree(profile.target().known(), side));
        return new FunctionSummary(
                tag, FunctionSummary.Stage.INTERPOLATING, degrees.numerator(), degrees.denominator(), -1, -1, -1);
    }

    private static int degree(List<Factor> factors, Side side) {
        int degree = 0;
        for (Factor factor : factors) {
            degree +=
                    Math.max(0, side.sign() * factor.exponent()) * factor.base().totalDegree();
        }
        return degree;
    }
}
