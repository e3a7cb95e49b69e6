package io.luciola.circuit;

import io.luciola.field.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** Random steps, recorded in a builder and also kept for a slow and obvious interpreter. */
final class RandomProgram {
    static final int VARIABLES = 3;

    /** A step's symbol is an operator, {@code v} for the variable a, or {@code k} for the number. */
    private record Step(char symbol, int a, int b, BigInteger number) {}

    private final List<Step> steps = new ArrayList<>();
    private final int[] outputs;

    RandomProgram(Random random) {
        int length = VARIABLES + 1 + random.nextInt(80);
        for (int i = 0; i < length; i++) {
            char symbol = i < VARIABLES ? 'v' : "vvkkk++++---*****//^n".charAt(random.nextInt(21));
            int a = symbol == 'v' ? i % VARIABLES : earlier(random, i);
            int b = symbol == '^' ? random.nextInt(8) - 2 : earlier(random, Math.max(i, 1));
            BigInteger number =
                    random.nextInt(4) == 0 ? new BigInteger(130, random) : BigInteger.valueOf(random.nextInt(7) - 2);
            steps.add(new Step(symbol, a, b, number));
        }
        outputs = new int[1 + random.nextInt(6)];
        for (int i = 0; i < outputs.length; i++) {
            outputs[i] = earlier(random, length);
        }
    }

    private static int earlier(Random random, int step) {
        return step - 1 - random.nextInt(random.nextBoolean() ? Math.min(step, 3) : step);
    }

    Circuit compile(CircuitBuilder builder) {
        int[] handles = new int[steps.size()];
        for (int i = 0; i < handles.length; i++) {
            Step step = steps.get(i);
            int a = handles[step.a()];
            handles[i] = switch (step.symbol()) {
                case 'v' -> builder.variable(step.a());
                case 'k' -> builder.constant(Rational.of(step.number()));
                case '+' -> builder.add(a, handles[step.b()]);
                case '-' -> builder.subtract(a, handles[step.b()]);
                case '*' -> builder.multiply(a, handles[step.b()]);
                case '/' -> builder.divide(a, handles[step.b()]);
                case '^' -> builder.power(a, step.b());
                default -> builder.negate(a);
            };
        }
        int[] roots = new int[outputs.length];
        for (int i = 0; i < roots.length; i++) {
            roots[i] = handles[outputs[i]];
        }
        return builder.build(VARIABLES, roots);
    }

    /** Returns every output at a point, with null for those that divide by zero on the way. */
    List<@Nullable Long> interpret(long[] point, long prime) {
        BigInteger modulus = BigInteger.valueOf(prime);
        List<@Nullable BigInteger> values = new ArrayList<>();
        for (Step step : steps) {
            BigInteger value = apply(step, values, point, modulus);
            values.add(value == null ? null : value.mod(modulus));
        }
        List<@Nullable Long> results = new ArrayList<>();
        for (int output : outputs) {
            BigInteger value = values.get(output);
            results.add(value == null ? null : Long.valueOf(value.longValueExact()));
        }
        return results;
    }

    private static @Nullable BigInteger apply(
            Step step, List<@Nullable BigInteger> values, long[] point, BigInteger modulus) {
        if (step.symbol() == 'v' || step.symbol() == 'k') {
            return step.symbol() == 'v' ? BigInteger.valueOf(point[step.a()]) : step.number();
        }
        BigInteger a = values.get(step.a());
        BigInteger b =
                step.symbol() == '^' || step.symbol() == 'n' ? BigInteger.valueOf(step.b()) : values.get(step.b());
        if (a == null || b == null) {
            return null;
        }
        return switch (step.symbol()) {
            case '+' -> a.add(b);
            case '-' -> a.subtract(b);
            case '*' -> a.multiply(b);
            case '/' -> b.signum() == 0 ? null : a.multiply(b.modInverse(modulus));
            case '^' -> a.signum() == 0 && b.signum() < 0 ? null : a.modPow(b, modulus);
            default -> a.negate();
        };
    }
}
