package io.luciola.discover;

import io.luciola.field.PrimeField;
import io.luciola.inquiry.Progression;
import io.luciola.interpolate.Grid;
import io.luciola.interpolate.LowerSet;
import io.luciola.poly.ModPolynomial;
import io.luciola.poly.Support;
import io.luciola.poly.Univariate;
import java.util.Arrays;

/** A side with few terms that is known already in the variable of a {@link DenseStage}. */
final class SolvedSide implements GridSide {
    private final ModPolynomial polynomial;
    private final Support lines;
    private final Grid grid;
    private final int variable;

    SolvedSide(ModPolynomial polynomial, LowerSet lines, Grid grid, int variable) {
        this.polynomial = polynomial;
        this.lines = lines.monomials();
        this.grid = grid;
        this.variable = variable;
    }

    @Override
    public int unknowns(int line) {
        return 0;
    }

    @Override
    public long[] known(int line, int count) {
        long[] places = new long[count + 1];
        Arrays.setAll(places, grid.nodes(variable)::get);
        return along(line).evaluate(places);
    }

    @Override
    public long knownAt(int line, long place) {
        Progression nodes = grid.nodes(variable);
        return along(line).evaluate(grid.field().add(nodes.start(), grid.field().mul(place, nodes.step())));
    }

    @Override
    public void accept(int line, long[] added) {}

    @Override
    public ModPolynomial result() {
        return polynomial;
    }

    private Univariate along(int line) {
        PrimeField field = grid.field();
        long[] point = new long[lines.variables()];
        Arrays.setAll(point, v -> v == variable ? 1 : grid.nodes(v).get(lines.exponent(line, v)));
        Support support = polynomial.support();
        long[] monomials = support.valuesAt(field, point);
        long[] coefficients = new long[support.degree(variable) + 1];
        for (int term = 0; term < monomials.length; term++) {
            int power = support.exponent(term, variable);
            coefficients[power] =
                    field.add(coefficients[power], field.mul(monomials[term], polynomial.coefficient(term)));
        }
        return Univariate.of(field, coefficients);
    }
}
