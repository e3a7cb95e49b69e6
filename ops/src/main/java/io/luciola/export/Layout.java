package io.luciola.export;

import io.luciola.text.Dialect;
import java.io.IOException;
import java.util.List;

/** Arranges functions as the text that answers a problem. */
public interface Layout {
    void write(Answer answer, Appendable out) throws IOException;

    /** Writes the files that the problem itself names, and tells whether there are any. */
    default boolean writeOwnFiles(Answer answer) {
        return false;
    }

    /** Returns the language of the problem's input. */
    default Dialect dialect() {
        return Dialect.PLAIN;
    }

    /** Returns the name under which a store knows how to read {@link #encode}. */
    String kind();

    /** Returns the layout as lines of text. */
    List<String> encode();
}
