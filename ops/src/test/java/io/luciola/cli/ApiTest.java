package io.luciola.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.luciola.api.PublicApi;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

/**
 * Holds the library and the command line to what has been released. The record has a line for each promise. A release
 * adds its new lines to it, and none is ever changed or removed.
 */
class ApiTest {
    private static final Path RECORD = Path.of("src/test/resources/released-api.txt");
    private static final List<Class<?>> TYPES = new ClassFileImporter()
            .importPackages("io.luciola").stream()
                    .filter(type -> type.isAnnotatedWith(PublicApi.class))
                    .<Class<?>>map(JavaClass::reflect)
                    .toList();

    @Test
    void everyReleasedPromiseIsKept() throws IOException {
        Files.write(Path.of("target/api.txt"), promises());

        assertThat(promises()).containsAll(Files.readAllLines(RECORD));
    }

    @Test
    void noReleasedTypeHasAnAbstractMethodMore() throws IOException {
        List<String> released = Files.readAllLines(RECORD);

        assertThat(promises())
                .filteredOn(line -> line.matches(".*: .*abstract .*\\(.*"))
                .filteredOn(line -> released.stream().anyMatch(old -> old.startsWith(line.split(" ")[0])))
                .isNotEmpty()
                .isSubsetOf(released);
    }

    @Test
    void thePublicApiShowsNoInternalType() {
        List<String> names = TYPES.stream().map(Class::getName).toList();

        assertThat(promises().stream()
                        .flatMap(line -> Pattern.compile("io\\.luciola[a-z.]*\\.[A-Z][\\w$]*")
                                .matcher(line)
                                .results())
                        .map(name -> name.group())
                        .distinct())
                .isSubsetOf(names);
    }

    private static Set<String> promises() {
        Set<String> lines = new TreeSet<>();
        for (Class<?> type : TYPES) {
            Stream<String> supertypes = Stream.concat(
                            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                    .map(above -> "is a " + above.getTypeName());
            Stream<String> methods = Stream.<Executable>concat(
                            Stream.of(type.getConstructors()), Stream.of(type.getDeclaredMethods()))
                    .filter(method -> Modifier.isPublic(method.getModifiers()) && !method.isSynthetic())
                    .map(Executable::toGenericString);
            Stream.of(
                            Stream.of(type.toGenericString()),
                            supertypes,
                            methods,
                            Stream.of(type.getFields()).map(Field::toGenericString))
                    .flatMap(stream -> stream)
                    .forEach(line -> lines.add(type.getSimpleName() + ": " + line.replace("java.lang.", "")));
        }
        for (CommandLine command : Main.commandLine().getSubcommands().values()) {
            command.getCommandSpec()
                    .options()
                    .forEach(option -> Stream.of(option.names())
                            .forEach(name -> lines.add(
                                    "luciola " + command.getCommandName() + " " + name + " takes " + option.arity())));
        }
        return lines;
    }
}
