package io.luciola.circuit;

import io.luciola.api.LuciolaException;
import io.luciola.circuit.Graph.Kind;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Writes the format of {@link CircuitCodec} into a bare array, which a cold JVM fills much faster than a buffer. */
final class CircuitEncoder {
    private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 8;

    private byte[] bytes = new byte[1 << 10];
    private int size;

    byte[] write(Circuit circuit) {
        Graph graph = circuit.graph();
        putWord(CircuitCodec.MAGIC);
        putNumber(CircuitCodec.VERSION);
        putNumber(circuit.variables());
        putNumber(graph.size());
        putNumber(circuit.outputs());
        for (int node = 0; node < graph.size(); node++) {
            putNode(graph, node);
        }
        for (int output = 0; output < circuit.outputs(); output++) {
            putNumber(circuit.outputNode(output));
        }
        putWord(CircuitCodec.checksum(bytes, size));
        return Arrays.copyOf(bytes, size);
    }

    private void putNode(Graph graph, int node) {
        Kind kind = graph.kind(node);
        putNumber(
                switch (kind) {
                    case CONSTANT -> 'k';
                    case VARIABLE -> 'v';
                    case INVERSE -> '/';
                    case SUM -> '+';
                    case DIFFERENCE -> '-';
                    case PRODUCT -> '*';
                    case POWER -> throw new IllegalStateException("a finished circuit has no powers");
                });
        if (kind == Kind.CONSTANT) {
            putInteger(graph.constant(node).numerator());
            putInteger(graph.constant(node).denominator());
        } else {
            putNumber(kind == Kind.VARIABLE ? graph.left(node) : node - graph.left(node));
        }
        if (kind.operands == 2) {
            putNumber(node - graph.right(node));
        }
    }

    private void putInteger(BigInteger integer) {
        byte[] digits = integer.toByteArray();
        putNumber(digits.length);
        reserve(digits.length);
        System.arraycopy(digits, 0, bytes, size, digits.length);
        size += digits.length;
    }

    private void putNumber(int number) {
        if (bytes.length - size < CircuitCodec.MAX_NUMBER_BYTES) {
            reserve(CircuitCodec.MAX_NUMBER_BYTES);
        }
        int rest = number;
        for (; rest >= 0x80; rest >>>= 7) {
            bytes[size++] = (byte) (rest | 0x80);
        }
        bytes[size++] = (byte) rest;
    }

    private void putWord(int word) {
        reserve(Integer.BYTES);
        ByteBuffer.wrap(bytes).putInt(size, word);
        size += Integer.BYTES;
    }

    private void reserve(int more) {
        if (more > LARGEST_ARRAY - size) {
            throw new LuciolaException("the circuit exceeds the 2 GB that its encoding can hold");
        }
        if (bytes.length - size < more) {
            bytes = Arrays.copyOf(bytes, (int) Math.min(LARGEST_ARRAY, 2L * bytes.length + more));
        }
    }
}
