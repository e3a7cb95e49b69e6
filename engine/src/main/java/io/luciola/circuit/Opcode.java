package io.luciola.circuit;

/**
 * What an instruction does. It has four fields: the target {@code t} and the operands {@code a}, {@code b} and
 * {@code c}. Below, {@code k} is the constant that {@code c} numbers. The target may be one of the operands.
 */
enum Opcode {
    /** t = the variable numbered c. */
    LOAD(0, false),
    /** The output numbered c = a. There is no target. */
    STORE(1, false),
    /** t = k. */
    CONSTANT(0, true),
    /** t = a + b. */
    ADD(2, false),
    /** t = a - b. */
    SUBTRACT(2, false),
    /** t = a + k. */
    ADD_CONSTANT(1, true),
    /** t = a b. */
    MULTIPLY(2, false),
    /** t = a b + c. */
    MULTIPLY_ADD(3, false),
    /** t = c - a b. */
    MULTIPLY_SUBTRACT(3, false),
    /** t = a b + k. */
    MULTIPLY_ADD_CONSTANT(2, true),
    /** t = k a. */
    SCALE(1, true),
    /** t = k a + b. */
    SCALE_ADD(2, true),
    /** t = b - k a. */
    SCALE_SUBTRACT(2, true),
    /** t = 1 / a. A point at which a is zero becomes a pole. */
    INVERT(1, false);

    /** How many of {@code a}, {@code b} and {@code c} are registers. */
    final int registers;

    final boolean hasConstant;

    Opcode(int registers, boolean hasConstant) {
        this.registers = registers;
        this.hasConstant = hasConstant;
    }
}
