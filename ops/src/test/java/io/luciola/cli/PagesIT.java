package io.luciola.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands that the pages show succeed, and print what the block after them says. */
class PagesIT extends EndToEnd {
    private static final Pattern EXAMPLE = Pattern.compile("```sh\n(.*?)```\n(?:\n```text\n(.*?)```)?", Pattern.DOTALL);

    @ParameterizedTest
    @ValueSource(strings = {"output", "systems", "kira", "black-boxes"})
    void examplesRun(String page) throws Exception {
        shell("ln -s \"$PROJECT/luciola\" \"$PROJECT/ops\" . && cp -R \"$PROJECT/examples\" .")
                .result();
        List<MatchResult> examples = EXAMPLE.matcher(Files.readString(HOME.resolve("docs/" + page + ".md")))
                .results()
                .toList();

        assertThat(examples).isNotEmpty();
        for (MatchResult example : examples) {
            assumeTrue(
                    !example.group(1).contains("c++") || shell("command -v c++").status() == 0,
                    "no C++ compiler is installed");
            String printed = shell("set -e\n" + example.group(1)).result();
            assertThat(printed).isNotEmpty().isEqualTo(Objects.requireNonNullElse(example.group(2), printed));
        }
    }

    @Test
    void everyLinkLeadsToAFileAndItsHeading() throws IOException {
        try (Stream<Path> pages =
                Stream.concat(Stream.of(HOME.resolve("README.md")), Files.list(HOME.resolve("docs")))) {
            for (Path page : pages.toList()) {
                for (MatchResult link : Pattern.compile("]\\((?!http)([\\w./-]*)(?:#([\\w-]+))?\\)")
                        .matcher(Files.readString(page))
                        .results()
                        .toList()) {
                    Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                    assertThat(target).as("%s in %s", link.group(), page).exists();
                    if (link.group(2) != null) {
                        assertThat(anchors(target))
                                .as("%s in %s", link.group(), page)
                                .contains(link.group(2));
                    }
                }
            }
        }
    }

    private static List<String> anchors(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.replaceAll("[^\\w -]", "")
                        .strip()
                        .replace(' ', '-')
                        .toLowerCase(Locale.ROOT))
                .toList();
    }
}
