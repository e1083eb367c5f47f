package patternkeep.learn.lessons.parser;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class MarkdownBlockParserTest {
    private static List<String> describe(String markdown) {
        return MarkdownBlockParser.parse(markdown).stream()
                .map(block -> block.kind() + " " + block.depth() + " " + block.marker() + "|"
                        + block.text().plainText())
                .toList();
    }

    @Test
    void headingsListsAndCodeKeepTheirOrderNumbersAndDepth() {
        assertThat(describe("""
                ### Steps
                3. Call `next()`
                   - **once**
                4. Write:
                   ```java
                   if (a) {
                       b();
                   }
                   ```
                """))
                .containsExactly(
                        "HEADING 0 |Steps",
                        "PARAGRAPH 1 3.|Call next()",
                        "PARAGRAPH 2 •|once",
                        "PARAGRAPH 1 4.|Write:",
                        "JAVA_CODE 1 |if (a) {\n    b();\n}");
    }

    @Test
    void markupThatTheScreenCannotDrawKeepsItsWords() {
        assertThat(describe("""
                A List<String>, [the notes](notes.md) and ![a chain](chain.png)

                | hit | lost |
                |---|---|

                > Quoted

                    indented();
                """))
                .containsExactly(
                        "PARAGRAPH 0 |A List<String>, the notes (notes.md) and a chain (chain.png)",
                        "PREFORMATTED 0 || hit | lost |\n|---|---|",
                        "PARAGRAPH 1 |Quoted",
                        "JAVA_CODE 0 |indented();");
    }
}
