package io.luciola.survey;

import io.luciola.field.Dice;
import io.luciola.field.PrimeField;
import io.luciola.inquiry.Cohort;
import io.luciola.inquiry.GeometricLines;
import io.luciola.inquiry.Inquiry;
import io.luciola.inquiry.Progression;
import io.luciola.inquiry.Samples;
import io.luciola.inquiry.Target;
import io.luciola.poly.Factor;
import io.luciola.poly.Fraction;
import io.luciola.poly.ModPolynomial;
import io.luciola.poly.Polynomial;
import io.luciola.poly.Univariate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The lines through one base point on which all functions are looked at first: one along each axis, with its variable
 * as the parameter, and a slanted one, which shows the total degrees.
 */
public final class Survey {
    private final PrimeField field;
    private final long[] base;
    private final long[] steps;
    private final List<GeometricLines> lines = new ArrayList<>();
    private final List<Polynomial> variables = new ArrayList<>();
    private final Map<Factor, List<Univariate>> restrictions = new ConcurrentHashMap<>();

    private Survey(PrimeField field, long[] base, Dice dice) {
        this.field = field;
        this.base = base;
        this.steps = dice.point(field, base.length);
        for (int v = 0; v < base.length; v++) {
            long[] origin = base.clone();
            long[] direction = new long[base.length];
            variables.add(Polynomial.variable(base.length, v));
            origin[v] = 0;
            direction[v] = 1;
            lines.add(GeometricLines.single(new Progression(field, base[v], steps[v]), origin, direction));
        }
        lines.add(GeometricLines.single(new Progression(field, 0, 1), base, steps));
    }

    /** Surveys outputs, and takes out their monomial factors. */
    public static Inquiry<Cohort<Profile>> of(
            Cohort<Integer> outputs, PrimeField field, int variables, Dice dice, int maxDegree) {
        // The base point is a sample on a line too, so that another can stand in if it is a pole.
        GeometricLines ray = GeometricLines.single(
                Progression.random(field, dice.fork("ray")),
                dice.fork("origin").point(field, variables),
                dice.fork("direction").point(field, variables));
        return outputs.then(output -> Target.of(output).ask(ray, 1).map(samples -> new AtBase(output, samples)))
                .then(atBase -> {
                    if (atBase.isEmpty()) {
                        return Inquiry.of(atBase.none());
                    }
                    long t = atBase.states().get(0).samples().parameters(0)[0];
                    Survey survey = new Survey(field, ray.first(1).get(0).point(t), dice.fork("steps"));
                    return survey.profiles(atBase, maxDegree);
                });
    }

    public PrimeField field() {
        return field;
    }

    public int variables() {
        return base.length;
    }

    public long[] base() {
        return base.clone();
    }

    /** Returns the direction of the slanted line. */
    long[] direction() {
        return steps.clone();
    }

    /** Returns a power of a polynomial along each of the lines. */
    List<Univariate> restrict(Polynomial polynomial, int power) {
        Factor key = new Factor(polynomial, power);
        List<Univariate> restricted = restrictions.get(key);
        if (restricted == null) {
            ModPolynomial reduced = ModPolynomial.of(field, polynomial);
            restricted = lines.stream()
                    .map(line -> line.first(1).get(0).restrict(reduced).pow(power))
                    .toList();
            restrictions.put(key, restricted);
        }
        return restricted;
    }

    Polynomial variable(int position) {
        return variables.get(position);
    }

    private Inquiry<Cohort<Profile>> profiles(Cohort<AtBase> atBase, int maxDegree) {
        int[] outputs = atBase.states().stream().mapToInt(AtBase::output).toArray();
        long[] values = atBase.states().stream()
                .mapToLong(first -> first.samples().values(0)[0])
                .toArray();
        return Inquiry.all(lines.size(), line -> new LineScan(lines.get(line), outputs, values, maxDegree).run())
                .then(scans -> atBase.map(first -> {
                    int position = Arrays.binarySearch(outputs, first.output());
                    List<Fraction<Univariate>> fits = new ArrayList<>(scans.size());
                    scans.forEach(scan -> fits.add(scan.result(position)));
                    return new Profile(this, Target.of(first.output()), fits).withoutMonomials();
                }));
    }

    private record AtBase(int output, Samples samples) {}
}
