package io.luciola.linear;

import io.luciola.field.Dice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The whole system solved at one point.
 *
 * @param pivots the columns that the equations reduce
 * @param reduced each wanted sum in terms of the other columns
 * @param needed the equations that those reductions rest on
 */
record NumericalRun(Sample sample, BitSet pivots, List<Echelon.Sum> reduced, int[] needed) {
    static NumericalRun of(Matrix matrix, Sample sample, Dice dice) {
        Rows sums = matrix.sums();
        Rows mixture = new Rows();
        long[] coefficients =
                Arrays.copyOf(sample.coefficients(), sample.coefficients().length + sums.start(sums.size()));
        // One random mixture of the sums needs every equation that any of them needs.
        for (int sum = 0, next = sample.coefficients().length; sum < sums.size(); sum++) {
            for (int term = sums.start(sum); term < sums.end(sum); term++) {
                coefficients[next] =
                        sample.field().mul(coefficients[sums.coefficient(term)], dice.residue(sample.field(), sum));
                mixture.add(sums.column(term), next++);
            }
        }
        mixture.endRow();
        Provenance provenance = new Provenance(sample.field(), matrix.width());
        Echelon echelon =
                new Echelon(new Sample(sample.field(), sample.point(), coefficients), matrix.width(), provenance);
        BitSet pivots = new BitSet();
        for (int equation = 0; equation < matrix.equations().size(); equation++) {
            provenance.begin(equation);
            int pivot = echelon.add(matrix.equations(), equation);
            if (pivot >= 0) {
                pivots.set(pivot);
            }
        }
        provenance.begin(-1);
        echelon.reduce(mixture, 0);
        int[] needed = provenance.neededEquations();
        echelon.substituteBack(sums);
        List<Echelon.Sum> reduced = new ArrayList<>();
        for (int sum = 0; sum < sums.size(); sum++) {
            reduced.add(echelon.reduce(sums, sum));
        }
        return new NumericalRun(sample, pivots, reduced, needed);
    }

    /** Tells whether another point has given the same pivots, and the same masters in each sum. */
    boolean agreesWith(NumericalRun other) {
        return pivots.equals(other.pivots)
                && IntStream.range(0, reduced.size())
                        .allMatch(i -> Arrays.equals(
                                reduced.get(i).columns(), other.reduced.get(i).columns()));
    }

    NumericalRun only(int[] sums) {
        return new NumericalRun(
                sample, pivots, Arrays.stream(sums).mapToObj(reduced::get).toList(), needed);
    }

    /** Returns the columns that the reduced sums have, ascending. */
    int[] masters() {
        BitSet masters = new BitSet();
        reduced.forEach(sum -> Arrays.stream(sum.columns()).forEach(masters::set));
        return masters.stream().toArray();
    }

    /** Returns the coefficients of all reduced sums, one sum after the other. */
    long[] values() {
        return reduced.stream()
                .flatMapToLong(sum -> Arrays.stream(sum.values()))
                .toArray();
    }
}
