package io.luciola.text;

import java.util.Locale;

/** The bounds on every input. They lie far above real use, and keep a faulty file from taking all time or memory. */
public final class TextLimits {
    static final long FILE_BYTES = 64L << 30;

    /** A compressed file may unpack to any size at a lower ratio, and to this many bytes at any ratio. */
    static final long UNPACKED_BYTES = 128L << 20;

    static final int COMPRESSION_RATIO = 250;

    /** Blanks and comments between two tokens. */
    static final int GAP_CHARACTERS = 100_000_000;

    static final int NAME_CHARACTERS = 10_000;
    static final int DIGITS = 300_000;

    /** Brackets and signs take memory before anything is computed. */
    static final int NESTING = 1_000_000;

    public static final int LIST_DEPTH = 200;
    static final int VARIABLES = 10_000;

    /** The size of a computed number follows the degree limit, which is how a user raises it. */
    static final int NUMBER_BITS_PER_DEGREE = 200;

    private TextLimits() {}

    /** Returns the words that end a message about a limit. */
    public static String exceeded(String what, long limit, String unit) {
        return String.format(Locale.ROOT, "exceeds the %s limit of %,d %s", what, limit, unit);
    }
}
