package io.luciola.circuit;

import io.luciola.api.LuciolaException;
import io.luciola.circuit.Graph.Kind;
import io.luciola.field.Rational;
import java.math.BigInteger;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32C;

/**
 * Turns a circuit into bytes that any later release reads, and that a reader need not trust.
 *
 * <pre>
 * circuit = "LCIR" version variables nodes outputs node* output* checksum
 * node    = 'k' integer integer | 'v' position | '/' distance | ('+' | '-' | '*') distance distance
 * integer = length bytes        (two's complement, the highest byte first)
 * </pre>
 *
 * Numbers are unsigned LEB128. A distance counts back from the node to its operand, of which the second is never a
 * constant. An output is the number of its node. The checksum is the CRC-32C of all before it, highest byte first.
 */
public final class CircuitCodec {
    static final int MAGIC = 0x4C434952;
    static final int VERSION = 1;
    static final int MAX_NUMBER_BYTES = 5;

    private final byte[] encoded;
    private final ByteBuffer buffer;

    private CircuitCodec(byte[] encoded) {
        this.encoded = encoded;
        this.buffer = ByteBuffer.wrap(encoded);
    }

    public static byte[] encode(Circuit circuit) {
        return new CircuitEncoder().write(circuit);
    }

    /** Returns the circuit, or throws a {@link LuciolaException} that says what is wrong with the bytes. */
    public static Circuit decode(byte[] bytes) {
        try {
            return new CircuitCodec(bytes).read();
        } catch (BufferUnderflowException e) {
            throw damaged("it is cut short");
        }
    }

    private Circuit read() {
        require(buffer.getInt() == MAGIC, "it does not begin like one");
        int version = number();
        if (version > VERSION) {
            throw new LuciolaException(
                    "the circuit has format " + version + ", and this release of Luciola reads up to " + VERSION);
        }
        int end = buffer.limit() - Integer.BYTES;
        require(version == VERSION && buffer.getInt(end) == checksum(encoded, end), "its checksum does not match");
        buffer.limit(end);
        int variables = number();
        int nodes = count();
        int[] outputs = new int[count()];
        Graph graph = new Graph(nodes);
        while (graph.size() < nodes) {
            readNode(graph, variables);
        }
        for (int output = 0; output < outputs.length; output++) {
            outputs[output] = number();
            require(outputs[output] < nodes, "an output is no node");
        }
        require(!buffer.hasRemaining(), "it goes on after its end");
        return new Circuit(graph, variables, outputs);
    }

    private void readNode(Graph graph, int variables) {
        switch (number()) {
            case 'k' -> {
                BigInteger numerator = integer();
                BigInteger denominator = integer();
                require(denominator.signum() > 0, "a denominator is not positive");
                graph.append(Rational.of(numerator, denominator));
            }
            case 'v' -> {
                int position = number();
                require(position < variables, "it uses a variable that it does not have");
                graph.append(Kind.VARIABLE, position, 0);
            }
            case '/' -> graph.append(Kind.INVERSE, operand(graph), 0);
            case '+' -> readOperation(graph, Kind.SUM);
            case '-' -> readOperation(graph, Kind.DIFFERENCE);
            case '*' -> readOperation(graph, Kind.PRODUCT);
            default -> throw damaged("an operation is unknown");
        }
    }

    private void readOperation(Graph graph, Kind kind) {
        int left = operand(graph);
        int right = operand(graph);
        require(!graph.isConstant(right), "a second operand is a constant");
        graph.append(kind, left, right);
    }

    private int operand(Graph graph) {
        int distance = number();
        require(distance > 0 && distance <= graph.size(), "an operand is no earlier node");
        return graph.size() - distance;
    }

    private BigInteger integer() {
        byte[] bytes = new byte[count()];
        require(bytes.length > 0, "an integer has no digits");
        buffer.get(bytes);
        return new BigInteger(bytes);
    }

    /** Every item takes a byte, so a wrong count cannot claim much more memory than the input has. */
    private int count() {
        int count = number();
        require(count <= buffer.remaining(), "it is cut short");
        return count;
    }

    private int number() {
        long number = 0;
        for (int place = 0; place < MAX_NUMBER_BYTES; place++) {
            byte next = buffer.get();
            number |= (next & 0x7FL) << (7 * place);
            if (next >= 0 && number <= Integer.MAX_VALUE) {
                return (int) number;
            }
        }
        throw damaged("a number is too large");
    }

    static int checksum(byte[] bytes, int length) {
        CRC32C crc = new CRC32C();
        crc.update(bytes, 0, length);
        return (int) crc.getValue();
    }

    private static void require(boolean condition, String fault) {
        if (!condition) {
            throw damaged(fault);
        }
    }

    private static LuciolaException damaged(String fault) {
        return new LuciolaException("the circuit is damaged: " + fault);
    }
}
