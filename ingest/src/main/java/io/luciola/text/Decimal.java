package io.luciola.text;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;

/** Converts decimal digits. BigInteger's own way is slow in a cold JVM, and quadratic for very long numbers. */
final class Decimal {
    private static final int DIGITS_PER_WORD = 9;
    private static final int MAX_SCHOOLBOOK_DIGITS = 2000;

    private Decimal() {}

    static BigInteger parse(String digits) {
        return parse(digits.getBytes(StandardCharsets.ISO_8859_1), 0, digits.length());
    }

    private static BigInteger parse(byte[] digits, int from, int to) {
        if (to - from <= MAX_SCHOOLBOOK_DIGITS) {
            return to - from <= DIGITS_PER_WORD
                    ? BigInteger.valueOf(word(digits, from, to))
                    : schoolbook(digits, from, to);
        }
        int middle = (from + to) >>> 1;
        BigInteger high = parse(digits, from, middle);
        return high.multiply(BigInteger.TEN.pow(to - middle)).add(parse(digits, middle, to));
    }

    private static BigInteger schoolbook(byte[] digits, int from, int to) {
        int[] words = new int[(to - from) / DIGITS_PER_WORD + 1]; // in base 2^32, the lowest first
        int length = 0;
        for (int end = from + (to - from) % DIGITS_PER_WORD; end <= to; end += DIGITS_PER_WORD) {
            long carry = word(digits, Math.max(from, end - DIGITS_PER_WORD), end);
            for (int i = 0; i < length; i++) {
                carry += (words[i] & 0xFFFFFFFFL) * 1_000_000_000;
                words[i] = (int) carry;
                carry >>>= Integer.SIZE;
            }
            words[length++] = (int) carry;
        }
        byte[] magnitude = new byte[length * Integer.BYTES];
        for (int i = 0; i < magnitude.length; i++) {
            magnitude[magnitude.length - 1 - i] = (byte) (words[i / Integer.BYTES] >>> (i % Integer.BYTES * Byte.SIZE));
        }
        return new BigInteger(1, magnitude);
    }

    private static int word(byte[] digits, int from, int to) {
        int word = 0;
        for (int i = from; i < to; i++) {
            word = 10 * word + digits[i] - '0';
        }
        return word;
    }
}
