package io.luciola.circuit;

import io.luciola.field.PrimeField;

/** The machine for very few points. It takes them one by one in Montgomery's form, sparing each instruction a loop. */
final class PointMachine implements Machine {
    private long[] registers = new long[0];

    @Override
    public void run(Program program, Residues residues, Pass pass) {
        if (registers.length < program.registers()) {
            registers = new long[program.registers()];
        }
        for (int point = 0; point < pass.size; point++) {
            for (int instruction = 0; instruction < program.size(); instruction++) {
                execute(program, instruction, residues, pass, point);
            }
        }
    }

    private void execute(Program program, int instruction, Residues residues, Pass pass, int point) {
        PrimeField field = residues.field();
        int t = program.field(instruction, 0);
        long a = registers[program.field(instruction, 1)];
        long b = registers[program.field(instruction, 2)];
        int c = program.field(instruction, 3);
        registers[t] = switch (program.opcode(instruction)) {
            case LOAD -> field.prepare(pass.batch.coordinate(pass.first + point, c));
            case STORE -> {
                if (pass.columns[c] >= 0) {
                    pass.values[pass.columns[c] * pass.size + point] = field.mulPrepared(1, a);
                }
                yield registers[t];
            }
            case CONSTANT -> residues.prepared(c);
            case ADD -> field.add(a, b);
            case SUBTRACT -> field.sub(a, b);
            case ADD_CONSTANT -> field.add(a, residues.prepared(c));
            case MULTIPLY -> field.mulPrepared(a, b);
            case MULTIPLY_ADD -> field.add(field.mulPrepared(a, b), registers[c]);
            case MULTIPLY_SUBTRACT -> field.sub(registers[c], field.mulPrepared(a, b));
            case MULTIPLY_ADD_CONSTANT -> field.add(field.mulPrepared(a, b), residues.prepared(c));
            case SCALE -> field.mulPrepared(a, residues.prepared(c));
            case SCALE_ADD -> field.add(field.mulPrepared(a, residues.prepared(c)), b);
            case SCALE_SUBTRACT -> field.sub(b, field.mulPrepared(a, residues.prepared(c)));
            case INVERT -> {
                if (a == 0) {
                    pass.poles.set(point);
                }
                yield a == 0 ? 0 : field.prepare(field.inverse(field.mulPrepared(1, a)));
            }
        };
    }
}
