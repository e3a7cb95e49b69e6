package io.luciola.circuit;

import io.luciola.field.PrimeField;
import io.luciola.field.Rational;
import io.luciola.probe.Batch;
import java.math.BigInteger;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/**
 * Nanoseconds per modular multiply-add, on a dense polynomial that takes one for each term. Run it with
 * {@code mvn -q -Dquick -Pjmh -pl engine test}.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 4, time = 1)
public class EvaluatorBenchmark {
    private static final int SIDE = 64;
    private static final int TERMS = SIDE * SIDE;
    private static final int POINTS = 512;

    private final Random random = new Random(1);
    private final CircuitEvaluator evaluator = new CircuitEvaluator(polynomial(random));
    private final Batch narrow = points(random, (1L << 50) - 27);
    private final Batch wide = points(random, Long.MAX_VALUE - 24);

    @Benchmark
    @OperationsPerInvocation(TERMS * POINTS)
    public void vector50Bits(Blackhole sink) {
        evaluator.evaluate(narrow, 0, POINTS, sink::consume);
    }

    @Benchmark
    @OperationsPerInvocation(TERMS * POINTS)
    public void scalar63Bits(Blackhole sink) {
        evaluator.evaluate(wide, 0, POINTS, sink::consume);
    }

    @Benchmark
    @OperationsPerInvocation(TERMS)
    public void singlePoint(Blackhole sink) {
        evaluator.evaluate(narrow, 0, 1, sink::consume);
    }

    private static Circuit polynomial(Random random) {
        CircuitBuilder builder = new CircuitBuilder();
        int sum = builder.constant(Rational.ZERO);
        for (int term = 0; term < TERMS; term++) {
            int monomial = builder.multiply(
                    builder.power(builder.variable(0), term / SIDE), builder.power(builder.variable(1), term % SIDE));
            int coefficient = builder.constant(Rational.of(new BigInteger(100, random)));
            sum = builder.add(sum, builder.multiply(coefficient, monomial));
        }
        return builder.build(2, sum);
    }

    private static Batch points(Random random, long prime) {
        return new Batch(
                PrimeField.of(prime),
                2,
                POINTS,
                random.longs(2 * POINTS, 0, prime).toArray(),
                null);
    }
}
