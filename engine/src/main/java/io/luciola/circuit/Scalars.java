package io.luciola.circuit;

import io.luciola.field.Dice;
import io.luciola.field.Pole;
import io.luciola.field.PrimeField;
import io.luciola.field.Primes;
import io.luciola.field.Rational;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Rational functions as handles of a builder, with one handle for each function: two are equal if their handles are.
 * They are told apart by their values at one point, and agree there by chance about once in 2<sup>62</sup> times.
 */
public final class Scalars {
    private static final int PRIME_BITS = 63;
    private static final int SMALL_NUMBERS = 64;

    public final int zero;
    public final int one;

    private final CircuitBuilder builder;
    private final Dice dice = new Dice(0).fork("scalars");
    private final PrimeField field = new Primes(dice, PRIME_BITS).field(0);
    private final Map<Long, Integer> handles = new HashMap<>();
    private final int[] small = new int[2 * SMALL_NUMBERS + 1];
    private long[] residues = new long[256];

    public Scalars(CircuitBuilder builder) {
        this.builder = builder;
        // An expression that is a small number then comes out as that number.
        Arrays.setAll(small, i -> of(Rational.of(i - SMALL_NUMBERS)));
        zero = of(0);
        one = of(1);
    }

    public PrimeField field() {
        return field;
    }

    /** Returns the value at the point. */
    public long residue(int scalar) {
        return residues[scalar];
    }

    public int of(long integer) {
        return integer >= -SMALL_NUMBERS && integer <= SMALL_NUMBERS
                ? small[(int) integer + SMALL_NUMBERS]
                : of(Rational.of(integer));
    }

    public int of(Rational number) {
        long residue = field.reduce(number);
        Integer known = handles.get(residue);
        return known != null ? known : enter(residue, builder.constant(number));
    }

    public int variable(int position) {
        return enter(dice.residue(field, position), builder.variable(position));
    }

    public int add(int a, int b) {
        if (a == zero || b == zero) {
            return a == zero ? b : a;
        }
        long residue = field.add(residues[a], residues[b]);
        Integer known = handles.get(residue);
        return known != null ? known : enter(residue, builder.add(a, b));
    }

    public int subtract(int a, int b) {
        return add(a, negate(b));
    }

    public int negate(int a) {
        return multiply(of(-1), a);
    }

    public int multiply(int a, int b) {
        if (a == zero || b == one || b == zero || a == one) {
            return a == zero || b == one ? a : b;
        }
        long residue = field.mul(residues[a], residues[b]);
        Integer known = handles.get(residue);
        return known != null ? known : enter(residue, builder.multiply(a, b));
    }

    /** Throws {@link Pole} for zero. */
    public int inverse(int a) {
        long residue = field.inverse(residues[a]);
        Integer known = handles.get(residue);
        return known != null ? known : enter(residue, builder.inverse(a));
    }

    /** Adds a multiple of one vector to another, in place. */
    public void addMultiple(int[] sum, int factor, int[] vector) {
        for (int i = 0; i < vector.length && factor != zero; i++) {
            sum[i] = add(sum[i], multiply(factor, vector[i]));
        }
    }

    public int[] zeros(int length) {
        int[] vector = new int[length];
        Arrays.fill(vector, zero);
        return vector;
    }

    /** Returns the first output of a circuit with scalars for its variables, and throws {@link Pole} if it has none. */
    public int substitute(Circuit circuit, int[] arguments) {
        Graph graph = circuit.graph();
        int[] values = new int[graph.size()];
        for (int node = 0; node < values.length; node++) {
            int left = graph.left(node);
            int right = graph.right(node);
            values[node] = switch (graph.kind(node)) {
                case CONSTANT -> of(graph.constant(node));
                case VARIABLE -> arguments[left];
                case INVERSE -> inverse(values[left]);
                case POWER -> throw new IllegalStateException("a built circuit has no powers");
                case SUM -> add(values[left], values[right]);
                case DIFFERENCE -> subtract(values[left], values[right]);
                case PRODUCT -> multiply(values[left], values[right]);
            };
        }
        return values[circuit.outputNode(0)];
    }

    private int enter(long residue, int handle) {
        if (handle >= residues.length) {
            residues = Arrays.copyOf(residues, 2 * handle);
        }
        residues[handle] = residue;
        handles.put(residue, handle);
        return handle;
    }
}
