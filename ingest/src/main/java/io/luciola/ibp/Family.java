package io.luciola.ibp;

import io.luciola.api.InputException;
import io.luciola.circuit.Scalars;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A complete set of propagators. Every scalar product with a loop momentum is then a <em>form</em>: a vector with a
 * coefficient for each propagator, and a constant at the end.
 */
public final class Family {
    public static final int MOST_PROPAGATORS = 31;

    /**
     * What a user says about sectors, each as a bit per line.
     *
     * @param tops where equivalent sectors are looked for; if empty, among those that are reduced
     * @param zeros sectors that vanish, with their subsectors
     */
    public record Topology(List<Long> tops, long cuts, List<Long> zeros) {}

    final Kinematics kinematics;
    final Scalars scalars;
    final int loops;
    final List<Propagator> propagators;
    private final String name;
    private final Topology topology;
    private final int[][] formsOfProducts;

    /** Throws {@link InputException} unless the propagators are independent and complete. */
    public Family(
            String name,
            Kinematics kinematics,
            List<String> loopMomenta,
            List<Propagator> propagators,
            Topology topology) {
        this.name = name;
        this.kinematics = kinematics;
        this.scalars = kinematics.scalars;
        this.loops = loopMomenta.size();
        this.propagators = propagators;
        this.topology = topology;
        List<String> products = productNames(loopMomenta);
        int count = products.size();
        int[][] flat = new int[size()][];
        Arrays.setAll(
                flat,
                i -> flatten(propagators.get(i).matrix(), propagators.get(i).constant(), count));
        int[][] rows = Matrices.withUnits(scalars, flat, count + 1);
        requireBasis(rows, Matrices.reduce(scalars, rows, count), products);
        formsOfProducts = new int[count + 1][];
        for (int product = 0; product < count; product++) {
            formsOfProducts[product] = Arrays.copyOfRange(rows[product], count + 1, 2 * count + 2);
            formsOfProducts[product][count] = scalars.negate(rows[product][count]);
        }
        formsOfProducts[count] = Matrices.unit(scalars, count + 1, count);
    }

    public String name() {
        return name;
    }

    /** Returns the number of propagators. */
    public int size() {
        return propagators.size();
    }

    public Topology topology() {
        return topology;
    }

    /** Tells whether a propagator is written as in m^2 - k^2. */
    boolean hasNegativeSquare(int line) {
        return IntStream.range(0, loops).anyMatch(loop -> propagators.get(line).matrix()[loop][loop] == scalars.of(-1));
    }

    int momenta() {
        return loops + kinematics.size();
    }

    /** Returns the form of a constant plus the products of all momenta, with the entries of a matrix as factors. */
    int[] form(int[][] matrix, int constant) {
        return Matrices.combine(scalars, flatten(matrix, constant, size()), formsOfProducts, size() + 1);
    }

    /** Returns the coefficients of the scalar products that have a loop momentum, and then the rest. */
    private int[] flatten(int[][] matrix, int constant, int count) {
        int[] flat = new int[count + 1];
        int next = 0;
        for (int loop = 0; loop < loops; loop++) {
            for (int m = loop; m < momenta(); m++) {
                flat[next++] = m == loop ? matrix[m][m] : scalars.add(matrix[loop][m], matrix[m][loop]);
            }
        }
        flat[count] = constant;
        for (int e = 0; e < kinematics.size(); e++) {
            for (int f = 0; f < kinematics.size(); f++) {
                flat[count] =
                        scalars.add(flat[count], scalars.multiply(matrix[loops + e][loops + f], kinematics.gram[e][f]));
            }
        }
        return flat;
    }

    private List<String> productNames(List<String> loopMomenta) {
        List<String> momenta =
                Stream.concat(loopMomenta.stream(), kinematics.names.stream()).toList();
        List<String> products = new ArrayList<>();
        for (int loop = 0; loop < loops; loop++) {
            for (int m = loop; m < momenta.size(); m++) {
                products.add(momenta.get(loop) + "*" + momenta.get(m));
            }
        }
        return products;
    }

    private void requireBasis(int[][] rows, int[] pivots, List<String> products) {
        List<String> faults = new ArrayList<>();
        if (size() != products.size()) {
            faults.add("it has " + size() + " propagators, and " + loops + " loop and " + kinematics.size()
                    + " independent external momenta need " + products.size());
        }
        if (pivots.length < size()) {
            List<String> numbers = IntStream.rangeClosed(1, size())
                    .filter(i -> rows[pivots.length][products.size() + i] != scalars.zero)
                    .mapToObj(Integer::toString)
                    .toList();
            faults.add(
                    numbers.size() == 1
                            ? "propagator " + numbers.get(0) + " has no loop momentum"
                            : "propagators " + String.join(", ", numbers)
                                    + " are linearly dependent, so take partial fractions and leave one out");
        }
        if (pivots.length < products.size()) {
            faults.add("it is incomplete without further propagators that hold "
                    + IntStream.range(0, products.size())
                            .filter(product -> Arrays.binarySearch(pivots, product) < 0)
                            .mapToObj(products::get)
                            .collect(Collectors.joining(", ")));
        }
        if (!faults.isEmpty()) {
            throw new InputException("the family " + name + " is no basis: " + String.join("; ", faults));
        }
    }
}
