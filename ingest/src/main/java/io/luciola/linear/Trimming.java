package io.luciola.linear;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Cuts a system down to a square one that has only what the wanted sums need, with its pivots in a cheap order. */
final class Trimming {
    private Trimming() {}

    static Elimination of(Matrix matrix, NumericalRun run) {
        Numbering columns = new Numbering();
        for (int master : run.masters()) {
            columns.of(master);
        }
        int masters = columns.size();
        // Any other column cancels in the end, so it may as well be zero from the start.
        Echelon echelon = new Echelon(run.sample(), matrix.width(), Echelon.Observer.NONE);
        for (int equation : run.needed()) {
            columns.of(echelon.add(matrix.equations(), equation));
        }
        Rows square = matrix.equations().select(run.needed(), columns::find, c -> c);

        Rows sums = matrix.sums().select(matrix.sums().all(), columns::find, c -> c);

        Markowitz.Order order = Markowitz.order(square, run.sample(), masters);
        int[] places = IntStream.range(0, columns.size()).toArray();
        for (int step = 0; step < square.size(); step++) {
            places[order.pivots()[step]] = columns.size() - 1 - step;
        }
        Rows pattern = new Rows();
        for (Echelon.Sum sum : run.reduced()) {
            Arrays.stream(sum.columns()).forEach(master -> pattern.add(columns.find(master), 0));
            pattern.endRow();
        }

        return new Elimination(
                matrix.coefficients(),
                masters,
                square.select(order.equations(), c -> places[c], c -> c),
                sums.select(sums.all(), c -> places[c], c -> c),
                pattern);
    }
}
