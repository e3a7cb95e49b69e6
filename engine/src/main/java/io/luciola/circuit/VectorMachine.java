package io.luciola.circuit;

import io.luciola.field.VectorField;
import java.util.Arrays;

/** The machine for primes of up to 50 bits, whose registers are rows of doubles for {@link VectorField}. */
final class VectorMachine implements Machine {

    private double[][] registers = new double[0][];
    private double[] scratch = new double[0];

    @Override
    public void run(Program program, Residues residues, Pass pass) {
        if (registers.length < program.registers() || scratch.length < pass.size) {
            int lanes = Integer.highestOneBit(2 * pass.size - 1);
            registers = new double[program.registers()][lanes];
            scratch = new double[lanes];
        }
        VectorField field = new VectorField(residues.field(), pass.size);
        for (int instruction = 0; instruction < program.size(); instruction++) {
            execute(program, instruction, residues, field, pass);
        }
    }

    private void execute(Program program, int instruction, Residues residues, VectorField field, Pass pass) {
        Opcode opcode = program.opcode(instruction);
        double[] t = registers[program.field(instruction, 0)];
        double[] a = registers[program.field(instruction, 1)];
        double[] b = registers[program.field(instruction, 2)];
        int c = program.field(instruction, 3);
        double k = opcode.hasConstant ? (double) residues.plain(c) : 0;
        switch (opcode) {
            case LOAD -> load(t, c, pass);
            case STORE -> store(a, pass.columns[c], field, pass);
            case CONSTANT -> Arrays.fill(t, 0, pass.size, k);
            case ADD -> field.add(t, a, 1, b);
            case SUBTRACT -> field.add(t, a, -1, b);
            case ADD_CONSTANT -> field.addConstant(t, a, k);
            case MULTIPLY -> field.multiplyAddConstant(t, a, b, 0);
            case MULTIPLY_ADD -> field.multiplyAdd(t, a, b, registers[c]);
            case MULTIPLY_SUBTRACT -> field.multiplySubtract(t, a, b, registers[c]);
            case MULTIPLY_ADD_CONSTANT -> field.multiplyAddConstant(t, a, b, k);
            case SCALE -> field.scale(t, a, k);
            case SCALE_ADD -> field.scaleAdd(t, a, k, b);
            case SCALE_SUBTRACT -> field.scaleAdd(t, a, -k, b);
            case INVERT -> field.invert(t, a, scratch, pass.poles);
        }
    }

    private static void load(double[] t, int variable, Pass pass) {
        for (int i = 0; i < pass.size; i++) {
            t[i] = (double) pass.batch.coordinate(pass.first + i, variable);
        }
    }

    private static void store(double[] a, int column, VectorField field, Pass pass) {
        if (column >= 0) {
            field.store(a, pass.values, column * pass.size);
        }
    }
}
