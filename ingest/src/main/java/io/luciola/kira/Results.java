package io.luciola.kira;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a project wants written.
 *
 * @param folders those below {@code results} that get a list of masters
 */
public record Results(
        List<Export> exports, Set<Path> folders, @Nullable MassScale scale) {}
