package io.luciola.inquiry;

import static org.assertj.core.api.Assertions.assertThat;

import io.luciola.field.Dice;
import io.luciola.field.Pole;
import io.luciola.field.PrimeField;
import io.luciola.poly.Fraction;
import io.luciola.poly.Image;
import io.luciola.poly.ModPolynomial;
import io.luciola.probe.Block;
import io.luciola.survey.Profile;
import io.luciola.survey.Survey;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/** Answers inquiries from lambdas, and counts what that takes. A lambda throws {@link Pole} where it has no value. */
public final class Oracle {
    private static final int ATTEMPTS = 20;

    private final PrimeField field;
    private final int variables;
    private final List<ToLongFunction<long[]>> outputs;
    private final Random random = new Random(0);
    private int probes;
    private int rounds;

    public Oracle(PrimeField field, int variables, List<ToLongFunction<long[]>> outputs) {
        this.field = field;
        this.variables = variables;
        this.outputs = outputs;
    }

    public static Oracle of(PrimeField field, int variables, ToLongFunction<long[]> output) {
        return new Oracle(field, variables, List.of(output));
    }

    /** Returns an oracle with one output per quotient. */
    public static Oracle of(List<Fraction<ModPolynomial>> quotients) {
        List<ToLongFunction<long[]>> outputs = new ArrayList<>();
        quotients.forEach(quotient -> outputs.add(new Image(List.of(), quotient)::evaluate));
        ModPolynomial any = quotients.get(0).numerator();
        return new Oracle(any.field(), any.support().variables(), outputs);
    }

    /** Returns all outputs, as a cohort in which bad luck fails the test. */
    public Cohort<Integer> cohort() {
        return Cohort.of(IntStream.range(0, outputs.size()).boxed().toList(), (output, cause) -> {
            throw new AssertionError("output " + output + " dropped out", cause);
        });
    }

    public Cohort<Profile> survey() {
        return resolve(Survey.of(cohort(), field, variables, new Dice(1), 1_000));
    }

    public <T> T resolve(Inquiry<T> inquiry) {
        Inquiry<T> rest = inquiry.advance(Workers.IN_TURN);
        while (rest.value() == null) {
            List<Question> questions = new ArrayList<>();
            rest.collect(questions);
            assertThat(questions).as("the questions of a waiting inquiry").isNotEmpty();
            Map<Lines, List<Question>> byLines = new LinkedHashMap<>();
            for (Question question : questions) {
                byLines.computeIfAbsent(question.lines(), lines -> new ArrayList<>())
                        .add(question);
            }
            byLines.values().forEach(shared -> answer(new Sheaf(shared)));
            rounds++;
            rest = rest.advance(Workers.IN_TURN);
        }
        return rest.value();
    }

    /** Returns the number of probes since the last call. */
    public int takeProbes() {
        int taken = probes;
        probes = 0;
        return taken;
    }

    public int rounds() {
        return rounds;
    }

    private void answer(Sheaf sheaf) {
        for (int slot = 0; slot < sheaf.size(); slot++) {
            for (int attempt = 1; !deliver(sheaf, slot); attempt++) {
                if (attempt == ATTEMPTS) {
                    sheaf.giveUp(slot);
                    break;
                }
                sheaf.move(slot, random.nextLong(1, field.prime()));
            }
        }
        sheaf.close();
    }

    private boolean deliver(Sheaf sheaf, int slot) {
        long[] point = new long[variables];
        sheaf.copyPoint(slot, point, 0);
        probes++;
        long[] values = new long[outputs.size()];
        try {
            Arrays.setAll(values, output -> outputs.get(output).applyAsLong(point));
        } catch (Pole pole) {
            return false;
        }
        int[] columns = IntStream.range(0, values.length).toArray();
        sheaf.deliver(new Block(0, 1, values.length, values, new BitSet()), 0, 1, new int[] {slot}, columns);
        return true;
    }
}
