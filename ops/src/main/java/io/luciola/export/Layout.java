package io.luciola.export;

import io.luciola.poly.Form;
import io.luciola.poly.RationalFunction;
import java.io.IOException;
import java.util.List;

/** Arranges functions as the text that answers a problem. */
public interface Layout {
    /** Writes the whole result. */
    void write(List<RationalFunction> functions, List<String> variables, Form form, Appendable out) throws IOException;

    /** Writes a function out of its place, so that the text says which one it is. */
    void writeAlone(String tag, RationalFunction function, List<String> variables, Form form, Appendable out)
            throws IOException;

    /** Returns the name under which a store knows how to read {@link #encode}. */
    String kind();

    /** Returns the layout as lines of text. */
    List<String> encode();
}
