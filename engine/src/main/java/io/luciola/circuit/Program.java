package io.luciola.circuit;

import java.util.Arrays;
import java.util.BitSet;

/** Instructions on registers that compute some outputs of a circuit. Immutable once assembled. */
final class Program {
    private static final int FIELDS = 4;
    private static final Opcode[] OPCODES = Opcode.values();

    private final byte[] opcodes;
    private final int[] fields;
    private final int size;
    private final int registers;
    private final BitSet constants;

    private Program(Assembler assembler, int registers) {
        this.opcodes = assembler.opcodes;
        this.fields = assembler.fields;
        this.size = assembler.size;
        this.constants = assembler.constants;
        this.registers = registers;
    }

    int size() {
        return size;
    }

    int registers() {
        return registers;
    }

    /** Returns the numbers of the constants in use. */
    BitSet constants() {
        return constants;
    }

    Opcode opcode(int instruction) {
        return OPCODES[opcodes[instruction]];
    }

    /** Returns the target (0) or an operand (1 to 3) of an instruction. */
    int field(int instruction, int field) {
        return fields[FIELDS * instruction + field];
    }

    /** Takes instructions on numbered values, each assigned once and used, and fits the values into few registers. */
    static final class Assembler {
        private final BitSet constants = new BitSet();
        private byte[] opcodes = new byte[0];
        private int[] fields = new int[0];
        private int size;

        @SuppressWarnings("EnumOrdinal") // the ordinals never leave the program
        void add(Opcode opcode, int target, int a, int b, int c) {
            if (size == opcodes.length) {
                opcodes = Arrays.copyOf(opcodes, size + size / 2 + 64);
                fields = Arrays.copyOf(fields, Math.multiplyExact(FIELDS, opcodes.length));
            }
            int at = FIELDS * size;
            opcodes[size++] = (byte) opcode.ordinal();
            fields[at] = target;
            fields[at + 1] = a;
            fields[at + 2] = b;
            fields[at + 3] = c;
            if (opcode.hasConstant) {
                constants.set(c);
            }
        }

        /** Scans backwards: a value takes a register at its last use, and gives it up where it is assigned. */
        Program assemble(int values) {
            int[] registerOf = new int[values];
            Arrays.fill(registerOf, -1);
            IntList free = new IntList();
            int registers = 0;
            for (int instruction = size - 1; instruction >= 0; instruction--) {
                Opcode opcode = OPCODES[opcodes[instruction]];
                int at = FIELDS * instruction;
                if (opcode != Opcode.STORE) {
                    fields[at] = registerOf[fields[at]];
                    free.add(fields[at]);
                }
                for (int operand = at + 1; operand <= at + opcode.registers; operand++) {
                    int value = fields[operand];
                    if (registerOf[value] < 0) {
                        registerOf[value] = free.isEmpty() ? registers++ : free.removeLast();
                    }
                    fields[operand] = registerOf[value];
                }
            }
            return new Program(this, registers);
        }
    }
}
