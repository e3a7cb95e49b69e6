package io.luciola.export;

import io.luciola.poly.RationalFunction;
import java.io.IOException;
import java.util.List;

/** Arranges functions as the text that answers a problem. */
public interface Layout {
    /** Writes the whole result. */
    void write(List<RationalFunction> functions, List<String> variables, Style style, Appendable out)
            throws IOException;

    /** Returns what the user should know about the result, beside what it says. */
    default List<String> warnings() {
        return List.of();
    }

    /** Returns the name under which a store knows how to read {@link #encode}. */
    String kind();

    /** Returns the layout as lines of text. */
    List<String> encode();
}
