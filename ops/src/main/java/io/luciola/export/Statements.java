package io.luciola.export;

import io.luciola.poly.Form;
import io.luciola.poly.InfixWriter;
import io.luciola.poly.RationalFunction;
import io.luciola.run.Result;
import io.luciola.text.FunctionFile.Entry;
import io.luciola.text.FunctionFile.Shape;
import java.io.IOException;
import java.util.List;

/** Writes functions as statements that end in a semicolon. */
public final class Statements {
    private final Appendable out;
    private final InfixWriter infix;
    private final List<RationalFunction> functions;
    private final Form form;

    private Statements(Result result, Form form, Appendable out) {
        this.out = out;
        this.infix = new InfixWriter(out, result.variables());
        this.functions = result.functions();
        this.form = form;
    }

    /** One statement per function, for a black box whose outputs have neither names nor shapes. */
    public static Layout plain() {
        return (result, form, out) -> {
            Statements statements = new Statements(result, form, out);
            for (int output = 0; output < result.functions().size(); output++) {
                statements.entry(new Entry(null, new Shape.Leaf(output)));
            }
        };
    }

    /** One statement per entry of an input, with its name and in its shape. */
    public static Layout of(List<Entry> entries) {
        return (result, form, out) -> {
            Statements statements = new Statements(result, form, out);
            for (Entry entry : entries) {
                statements.entry(entry);
            }
        };
    }

    private void entry(Entry entry) throws IOException {
        if (entry.name() != null) {
            out.append(entry.name()).append(" = ");
        }
        shape(entry.shape(), ",\n "); // a matrix gets a line per row
        out.append(";\n");
    }

    private void shape(Shape shape, String separator) throws IOException {
        if (shape instanceof Shape.Leaf leaf) {
            infix.write(functions.get(leaf.output()), form);
            return;
        }
        List<Shape> items = ((Shape.Group) shape).items();
        out.append('{');
        for (int i = 0; i < items.size(); i++) {
            out.append(i == 0 ? "" : separator);
            shape(items.get(i), ", ");
        }
        out.append('}');
    }
}
