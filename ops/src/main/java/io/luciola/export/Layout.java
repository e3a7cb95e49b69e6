package io.luciola.export;

import io.luciola.poly.Form;
import io.luciola.run.Result;
import java.io.IOException;

/** Arranges the functions of a result as the text that answers a problem. */
public interface Layout {
    void write(Result result, Form form, Appendable out) throws IOException;
}
