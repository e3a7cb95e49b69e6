package io.luciola.interpolate;

import io.luciola.field.Fourier;
import io.luciola.field.PrimeField;
import io.luciola.field.Residues;
import io.luciola.poly.Fields;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The cutoffs between quadratic and near-linear algorithms. Run it with
 * {@code mvn -q -Dquick -Pjmh -pl engine test -Djmh.include=Interpolation}.
 */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 300, timeUnit = TimeUnit.MILLISECONDS)
public class InterpolationBenchmark {
    private static final PrimeField FIELD = Fields.of(63, 24);

    @Benchmark
    public long[] vandermonde(Equations equations) {
        return Vandermonde.solve(FIELD, equations.places, equations.values, equations.leafSize);
    }

    @Benchmark
    public long[] schoolbook(Operands operands) {
        long[] product = new long[2 * operands.degree + 1];
        for (int power = 0; power <= operands.degree; power++) {
            Residues.addMultiple(FIELD, product, power, operands.right, operands.right.length, operands.left[power]);
        }
        return product;
    }

    @Benchmark
    public long[] fourier(Operands operands) {
        int size = 2 * Integer.highestOneBit(2 * operands.degree);
        return Fourier.of(FIELD).cyclicProduct(operands.left, operands.right, size);
    }

    @Benchmark
    public long[] transform(Transform transform) {
        return transform.fourier.cyclicProduct(transform.values, transform.values, transform.size);
    }

    /** With 50 bits a large transform runs in lanes, and with 63 it never does. */
    @State(Scope.Thread)
    public static class Transform {
        @Param({"50", "63"})
        public int bits;

        @Param({"128", "256", "4096"})
        public int size;

        Fourier fourier = Fourier.of(FIELD);
        long[] values = {};

        @Setup
        public void draw() {
            PrimeField field = Fields.of(bits, 24);
            fourier = Fourier.of(field);
            values = Fields.residues(field, new Random(1), size);
        }
    }

    /** A Vandermonde system. The largest leaf size makes the whole solution quadratic. */
    @State(Scope.Thread)
    public static class Equations {
        @Param({"100", "1000", "10000"})
        public int nodes;

        @Param({"32", "128", "512", "2147483647"})
        public int leafSize;

        long[] places = {};
        long[] values = {};

        @Setup
        public void draw() {
            places = Fields.residues(FIELD, new Random(1), nodes);
            values = Fields.residues(FIELD, new Random(2), nodes);
        }
    }

    /** Two polynomials of one degree. */
    @State(Scope.Thread)
    public static class Operands {
        @Param({"24", "48", "96"})
        public int degree;

        long[] left = {};
        long[] right = {};

        @Setup
        public void draw() {
            left = Fields.residues(FIELD, new Random(1), degree + 1);
            right = Fields.residues(FIELD, new Random(2), degree + 1);
        }
    }
}
