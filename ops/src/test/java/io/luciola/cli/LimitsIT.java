package io.luciola.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An input beyond a limit is refused by the limit's name, before it can fill a small heap. */
class LimitsIT extends EndToEnd {
    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '"', textBlock = """
    yes '(' | tr -d '\\n'                 @ nesting limit
    yes '-'                               @ nesting limit
    yes '{'                               @ nesting limit
    yes 1 | tr -d '\\n'                   @ 300,000 digits
    yes x | tr -d '\\n'                   @ 10,000 characters
    yes ' '                               @ 100,000,000 characters
    seq 20000 | sed 's/^/+x/'             @ 10,000 variables
    yes '9^99999*'                        @ 1,000,000 bits
    echo '3^200000/7^100000'              @ 250,000 bits
    echo '(x+1)^5001'                     @ degree limit
    yes 'x+' | head -c 200000000 | gzip   @ ratio limit
    """)
    void isRefused(String source, String limit) throws Exception {
        assertThat(shell("(" + source + ") 2>/dev/null | LUCIOLA_OPTS=-Xmx256m luciola reconstruct -")
                        .failure(2))
                .contains(limit);
    }

    @Test
    void anEnormousFileIsRefusedUnread() throws Exception {
        shell("dd if=/dev/null of=in bs=1073741824 seek=65").result();

        assertThat(reconstruct("in").failure(2)).contains("size limit");
    }
}
