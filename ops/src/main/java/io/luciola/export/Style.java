package io.luciola.export;

import io.luciola.poly.Form;
import io.luciola.text.Dialect;
import org.jspecify.annotations.Nullable;

/**
 * How a result is written.
 *
 * @param format the language that the user has asked for; without one, that of the input
 */
public record Style(Form form, @Nullable Dialect format) {
    public static final Style DEFAULT = new Style(Form.FACTORED, null);

    /** Returns this style with what the user has chosen, if anything. */
    public Style with(@Nullable Form otherForm, @Nullable Dialect otherFormat) {
        return new Style(otherForm == null ? form : otherForm, otherFormat == null ? format : otherFormat);
    }
}
