package io.luciola.kira;

import io.luciola.text.HashedFile;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Where a project lies: with its job file, unless only the working directory has the configuration. */
record Folder(Path home) {
    static Folder of(Path jobs) {
        Path parent = jobs.getParent();
        boolean beside = parent != null
                && !jobs.startsWith("/dev")
                && (Files.isDirectory(parent.resolve("config")) || !Files.isDirectory(Path.of("config")));
        return new Folder(beside && parent != null ? parent : Path.of(""));
    }

    /** Returns the file that a value names, which may also be named from the working directory. */
    Path file(Yaml name) {
        Path file = resolve(name);
        Path found = Files.exists(file) ? file : Path.of(name.text());
        if (!Files.exists(found)) {
            throw name.error(file + ": no such file");
        }
        return found;
    }

    Path resolve(Yaml name) {
        try {
            return home.resolve(name.text());
        } catch (InvalidPathException e) {
            throw name.error("'" + name.text() + "' is not the name of a file");
        }
    }

    boolean hasConfig() {
        return Files.exists(config("integralfamilies"));
    }

    Path config(String name) {
        return home.resolve("config").resolve(name + ".yaml");
    }

    static HashedFile<Yaml> yaml(Path file) {
        return new HashedFile<>(file, reader -> Yaml.read(file.toString(), reader));
    }
}
