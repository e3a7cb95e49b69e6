package io.luciola.kira;

import java.nio.file.Path;
import java.util.List;

/**
 * A file of rules that a project wants.
 *
 * @param targets those that it has if they have a rule, in this order
 */
public record Export(Path file, Kind kind, boolean restoresMass, List<String> targets) {
    /** Kira's export jobs. */
    public enum Kind {
        MATHEMATICA("kira2math", ".m"),
        FORM("kira2form", ".inc"),
        FORM_FILL("kira2formfill", ".inc"),
        EQUATIONS("kira2file", ".kira");

        final String key;
        final String extension;

        Kind(String key, String extension) {
            this.key = key;
            this.extension = extension;
        }
    }
}
