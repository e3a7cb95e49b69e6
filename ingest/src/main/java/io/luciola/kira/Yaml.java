package io.luciola.kira;

import io.luciola.api.InputException;
import io.luciola.text.Lexer;
import io.luciola.text.TextFiles;
import java.io.Reader;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.composer.Composer;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;
import org.snakeyaml.engine.v2.schema.FailsafeSchema;

/**
 * A value of a YAML file, which names its place when it is not what is expected.
 *
 * @param key the nearest one above it
 */
record Yaml(String file, String key, Node node) {
    private static final int MOST_CHARACTERS = 1 << 22;
    private static final Set<String> NOTHING = Set.of("", "~", "null");
    private static final Set<String> YES = Set.of("true", "yes", "on", "y");
    private static final Set<String> NO = Set.of("false", "no", "off", "n");

    static Yaml read(String file, Reader reader) {
        String text = TextFiles.readAll(file, reader, MOST_CHARACTERS);
        LoadSettings settings = LoadSettings.builder()
                .setSchema(new FailsafeSchema())
                .setCodePointLimit(MOST_CHARACTERS)
                .build();
        try {
            // YAML forbids tabs between its words, but users type them.
            StreamReader characters =
                    new StreamReader(settings, text.replace('\t', ' ').replace('\u00A0', ' '));
            Optional<Node> root = new Composer(settings, new ParserImpl(settings, characters)).getSingleNode();
            return new Yaml(file, "the file", root.orElseThrow(() -> new InputException(file + ": the file is empty")));
        } catch (MarkedYamlEngineException malformed) {
            throw new InputException(
                    place(file, malformed.getProblemMark()) + ": this is not YAML: " + malformed.getProblem(),
                    malformed);
        } catch (YamlEngineException | IllegalArgumentException malformed) {
            throw new InputException(file + ": this is not YAML: " + malformed.getMessage(), malformed);
        } catch (StackOverflowError tooDeep) {
            throw new InputException(file + ": the YAML exceeds the nesting limit of some thousand levels", tooDeep);
        }
    }

    InputException error(String cause) {
        return new InputException(place(file, node.getStartMark()) + ": " + cause);
    }

    /** Computes something from this value, and gives its place to a complaint that has none. */
    <T> T explaining(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException mistake) {
            throw error(String.valueOf(mistake.getMessage()));
        }
    }

    boolean isText() {
        return node instanceof ScalarNode;
    }

    boolean isMap() {
        return node instanceof MappingNode;
    }

    boolean isNothing() {
        return node instanceof ScalarNode scalar && NOTHING.contains(scalar.getValue());
    }

    String text() {
        if (node instanceof ScalarNode scalar && !isNothing()) {
            return scalar.getValue().strip();
        }
        throw error("expected one value for " + key + ", but found " + described());
    }

    Lexer lexer() {
        Mark mark = node.getStartMark().orElseThrow();
        int quote = node instanceof ScalarNode scalar && !scalar.isPlain() ? 1 : 0;
        return Lexer.within(file, text(), mark.getLine() + 1, mark.getColumn() + 1 + quote);
    }

    int integer(int least, int most) {
        if (text().matches("[-+]?\\d{1,9}") && Integer.parseInt(text()) >= least && Integer.parseInt(text()) <= most) {
            return Integer.parseInt(text());
        }
        throw error(
                "expected a whole number from " + least + " to " + most + " for " + key + ", but found " + described());
    }

    boolean flag() {
        if (isOff() || YES.contains(text().toLowerCase(Locale.ROOT))) {
            return !isOff();
        }
        throw error("expected true or false for " + key + ", but found " + described());
    }

    /** Tells whether it is false, or empty. */
    boolean isOff() {
        return isNothing() || (isText() ? NO.contains(text().toLowerCase(Locale.ROOT)) : !isMap() && items().isEmpty());
    }

    /** Returns the members of a list. Anything else is a list of one. */
    List<Yaml> items() {
        if (node instanceof SequenceNode list) {
            return list.getValue().stream()
                    .map(item -> new Yaml(file, key, item))
                    .toList();
        }
        return isNothing() ? List.of() : List.of(this);
    }

    /** Returns the members of a list that must have as many as an example. */
    List<Yaml> items(int count, String example) {
        if (items().size() != count) {
            throw error("expected " + example + " in " + key + ", but found " + described());
        }
        return items();
    }

    /** Returns the entries of a map, and refuses any other key than the given ones. */
    Fields fields(Collection<String> allowed) {
        Map<String, Yaml> values = new LinkedHashMap<>();
        if (!isMap() && !isNothing()) {
            throw error("expected keys with values in " + key + ", but found " + described());
        }
        for (NodeTuple entry : node instanceof MappingNode map ? map.getValue() : List.<NodeTuple>of()) {
            Yaml name = new Yaml(file, "a key", entry.getKeyNode());
            if (!allowed.contains(name.text())) {
                throw name.error("unknown key '" + name.text() + "' in " + key + hint(name.text(), allowed));
            }
            if (values.put(name.text(), new Yaml(file, name.text(), entry.getValueNode())) != null) {
                throw name.error("the key '" + name.text() + "' comes twice in " + key);
            }
        }
        return new Fields(this, values);
    }

    Fields fields(String... allowed) {
        return fields(List.of(allowed));
    }

    private static String hint(String name, Collection<String> allowed) {
        ToIntFunction<String> common = key -> Arrays.mismatch(key.toCharArray(), name.toCharArray());
        return allowed.size() <= 10
                ? "; it may have " + String.join(", ", allowed)
                : "; did you mean " + Collections.max(allowed, Comparator.comparingInt(common)) + "?";
    }

    private String described() {
        if (node instanceof ScalarNode scalar) {
            return isNothing() ? "nothing" : "'" + scalar.getValue() + "'";
        }
        return isMap() ? "keys with values" : "a list of " + items().size();
    }

    private static String place(String file, Optional<Mark> mark) {
        return file
                + mark.map(at -> ":" + (at.getLine() + 1) + ":" + (at.getColumn() + 1))
                        .orElse("");
    }

    /** The entries of a map. */
    record Fields(Yaml map, Map<String, Yaml> values) {
        Optional<Yaml> find(String key) {
            return Optional.ofNullable(values.get(key)).filter(value -> !value.isNothing());
        }

        Yaml get(String key) {
            return find(key).orElseThrow(() -> map.error("'" + key + "' is missing in " + map.key()));
        }

        List<Yaml> list(String key) {
            return find(key).map(Yaml::items).orElse(List.of());
        }

        boolean isOn(String key) {
            return find(key).filter(value -> !value.isOff()).isPresent();
        }

        /** Refuses a key that would change the result, unless it is turned off. */
        void refuse(String key, String advice) {
            if (isOn(key)) {
                throw get(key).error(key + " is not supported, and would change the result; " + advice);
            }
        }
    }
}
