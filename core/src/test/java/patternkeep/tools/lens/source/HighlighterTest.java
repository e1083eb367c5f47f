package patternkeep.tools.lens.source;

import static org.assertj.core.api.Assertions.assertThat;
import static patternkeep.tools.lens.source.Token.Style.COMMENT;
import static patternkeep.tools.lens.source.Token.Style.NUMBER;
import static patternkeep.tools.lens.source.Token.Style.PLAIN;
import static patternkeep.tools.lens.source.Token.Style.STRING;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import patternkeep.tools.lens.probe.Code;

class HighlighterTest {
    @Test
    void commentsAndStringsHideWhatIsInThem() {
        assertThat(Highlighter.lines("/* if\r\n\"a */ x1 = \"// \\\" int\" + '\"' + 1.5e-3; // new"))
                .containsExactly(
                        List.of(new Token(COMMENT, "/* if")),
                        List.of(
                                new Token(COMMENT, "\"a */"),
                                new Token(PLAIN, " x1 = "),
                                new Token(STRING, "\"// \\\" int\""),
                                new Token(PLAIN, " + "),
                                new Token(STRING, "'\"'"),
                                new Token(PLAIN, " + "),
                                new Token(NUMBER, "1.5e-3"),
                                new Token(PLAIN, "; "),
                                new Token(COMMENT, "// new")));
    }

    @Test
    void tokensAddUpToTheFile() {
        String path = "patternkeep/rules/commands/Input.java";
        String text = new String(Code.ofGame().read("sources/" + path).orElseThrow(), StandardCharsets.UTF_8);
        assertThat(new Sources(Code.ofGame())
                        .find(Code.SOURCE_ROOT + path)
                        .orElseThrow()
                        .lines())
                .extracting(line -> line.stream().map(Token::text).collect(Collectors.joining()))
                .isEqualTo(text.lines().toList());
        assertThat(new Sources(Code.ofGame()).find("nobody/Nothing.java")).isEmpty();
    }
}
