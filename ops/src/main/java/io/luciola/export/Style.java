package io.luciola.export;

import io.luciola.poly.Form;
import org.jspecify.annotations.Nullable;

/** How a result is written. */
public record Style(Form form, Format format) {
    public static final Style DEFAULT = new Style(Form.FACTORED, Format.MATHEMATICA);

    /** Returns this style with what the user has chosen, if anything. */
    public Style with(@Nullable Form otherForm, @Nullable Format otherFormat) {
        return new Style(otherForm == null ? form : otherForm, otherFormat == null ? format : otherFormat);
    }
}
