package io.luciola.circuit;

import io.luciola.field.PrimeField;
import java.util.Arrays;

/** The scalar machine, for every prime. Its registers hold residues in Montgomery's form. */
final class MontgomeryMachine implements Machine {
    private long[] cells = new long[0]; // register after register
    private long[] prefixes = new long[0];

    @Override
    public void run(Program program, Residues residues, Pass pass) {
        int lanes = pass.size;
        if (cells.length < program.registers() * lanes) {
            cells = new long[program.registers() * lanes];
        }
        for (int instruction = 0; instruction < program.size(); instruction++) {
            execute(program, instruction, residues, pass);
        }
    }

    private void execute(Program program, int instruction, Residues residues, Pass pass) {
        PrimeField field = residues.field();
        Opcode opcode = program.opcode(instruction);
        int n = pass.size;
        int t = program.field(instruction, 0) * n;
        int a = program.field(instruction, 1) * n;
        int b = program.field(instruction, 2) * n;
        int c = program.field(instruction, 3);
        long k = opcode.hasConstant ? residues.prepared(c) : 0;
        switch (opcode) {
            case LOAD -> load(field, t, c, pass);
            case STORE -> store(field, a, pass.columns[c], pass);
            case CONSTANT -> Arrays.fill(cells, t, t + n, k);
            case ADD -> add(field, t, a, b, n);
            case SUBTRACT -> subtract(field, t, a, b, n);
            case ADD_CONSTANT -> addConstant(field, t, a, k, n);
            case MULTIPLY -> multiplyAddConstant(field, t, a, b, 0, n);
            case MULTIPLY_ADD -> multiplyAdd(field, t, a, b, c * n, n);
            case MULTIPLY_SUBTRACT -> multiplySubtract(field, t, a, b, c * n, n);
            case MULTIPLY_ADD_CONSTANT -> multiplyAddConstant(field, t, a, b, k, n);
            case SCALE -> scale(field, t, a, k, n);
            case SCALE_ADD -> scaleAdd(field, t, a, k, b, n);
            case SCALE_SUBTRACT -> scaleAdd(field, t, a, field.neg(k), b, n);
            case INVERT -> invert(field, t, a, pass);
        }
    }

    private void load(PrimeField field, int t, int variable, Pass pass) {
        for (int i = 0; i < pass.size; i++) {
            cells[t + i] = field.prepare(pass.batch.coordinate(pass.first + i, variable));
        }
    }

    private void store(PrimeField field, int a, int column, Pass pass) {
        for (int i = 0; column >= 0 && i < pass.size; i++) {
            pass.values[column * pass.size + i] = field.mulPrepared(1, cells[a + i]);
        }
    }

    private void add(PrimeField field, int t, int a, int b, int n) {
        for (int i = 0; i < n; i++) {
            cells[t + i] = field.add(cells[a + i], cells[b + i]);
        }
    }

    private void subtract(PrimeField field, int t, int a, int b, int n) {
        for (int i = 0; i < n; i++) {
            cells[t + i] = field.sub(cells[a + i], cells[b + i]);
        }
    }

    private void addConstant(PrimeField field, int t, int a, long k, int n) {
        for (int i = 0; i < n; i++) {
            cells[t + i] = field.add(cells[a + i], k);
        }
    }

    private void multiplyAdd(PrimeField field, int t, int a, int b, int c, int n) {
        for (int i = 0; i < n; i++) {
            cells[t + i] = field.add(field.mulPrepared(cells[a + i], cells[b + i]), cells[c + i]);
        }
    }

    private void multiplySubtract(PrimeField field, int t, int a, int b, int c, int n) {
        for (int i = 0; i < n; i++) {
            cells[t + i] = field.sub(cells[c + i], field.mulPrepared(cells[a + i], cells[b + i]));
        }
    }

    private void multiplyAddConstant(PrimeField field, int t, int a, int b, long k, int n) {
        for (int i = 0; i < n; i++) {
            cells[t + i] = field.add(field.mulPrepared(cells[a + i], cells[b + i]), k);
        }
    }

    private void scale(PrimeField field, int t, int a, long k, int n) {
        for (int i = 0; i < n; i++) {
            cells[t + i] = field.mulPrepared(cells[a + i], k);
        }
    }

    private void scaleAdd(PrimeField field, int t, int a, long k, int b, int n) {
        for (int i = 0; i < n; i++) {
            cells[t + i] = field.add(field.mulPrepared(cells[a + i], k), cells[b + i]);
        }
    }

    /** Montgomery's trick across the lanes, leaving out those that hold zero. */
    private void invert(PrimeField field, int t, int a, Pass pass) {
        if (prefixes.length < pass.size) {
            prefixes = new long[pass.size];
        }
        long product = field.prepare(1);
        for (int i = 0; i < pass.size; i++) {
            prefixes[i] = product;
            if (cells[a + i] == 0) {
                pass.poles.set(i);
            } else {
                product = field.mulPrepared(product, cells[a + i]);
            }
        }
        long inverse = field.prepare(field.inverse(field.mulPrepared(1, product)));
        for (int i = pass.size - 1; i >= 0; i--) {
            long divisor = cells[a + i];
            cells[t + i] = field.mulPrepared(inverse, prefixes[i]);
            if (divisor != 0) {
                inverse = field.mulPrepared(inverse, divisor);
            }
        }
    }
}
