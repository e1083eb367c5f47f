package patternkeep.lens.source;

import static org.assertj.core.api.Assertions.assertThat;
import static patternkeep.lens.source.HighlightedToken.Style.COMMENT;
import static patternkeep.lens.source.HighlightedToken.Style.NUMBER;
import static patternkeep.lens.source.HighlightedToken.Style.PLAIN;
import static patternkeep.lens.source.HighlightedToken.Style.STRING;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import patternkeep.lens.instrument.LensClassAndSourceReader;

class JavaSyntaxHighlighterTest {
    @Test
    void commentsAndStringsHideWhatIsInThem() {
        assertThat(JavaSyntaxHighlighter.lines("/* if\r\n\"a */ x1 = \"// \\\" int\" + '\"' + 1.5e-3; // new"))
                .containsExactly(
                        List.of(new HighlightedToken(COMMENT, "/* if")),
                        List.of(
                                new HighlightedToken(COMMENT, "\"a */"),
                                new HighlightedToken(PLAIN, " x1 = "),
                                new HighlightedToken(STRING, "\"// \\\" int\""),
                                new HighlightedToken(PLAIN, " + "),
                                new HighlightedToken(STRING, "'\"'"),
                                new HighlightedToken(PLAIN, " + "),
                                new HighlightedToken(NUMBER, "1.5e-3"),
                                new HighlightedToken(PLAIN, "; "),
                                new HighlightedToken(COMMENT, "// new")));
    }

    @Test
    void tokensAddUpToTheFile() {
        String path = "patternkeep/rules/damage/DamageChain.java";
        String text = new String(
                LensClassAndSourceReader.ofGame().read("sources/" + path).orElseThrow(), StandardCharsets.UTF_8);
        assertThat(new SourceFileFinder(LensClassAndSourceReader.ofGame())
                        .find(LensClassAndSourceReader.SOURCE_ROOT + path)
                        .orElseThrow()
                        .lines())
                .extracting(line -> line.stream().map(HighlightedToken::text).collect(Collectors.joining()))
                .isEqualTo(text.lines().toList());
        assertThat(new SourceFileFinder(LensClassAndSourceReader.ofGame()).find("nobody/Nothing.java"))
                .isEmpty();
    }
}
