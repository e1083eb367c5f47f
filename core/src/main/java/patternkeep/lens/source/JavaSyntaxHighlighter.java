package patternkeep.lens.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import patternkeep.lens.source.HighlightedToken.Style;

/** Splits Java source into coloured tokens with a regular expression. It does not parse. */
public final class JavaSyntaxHighlighter {
    private static final String KEYWORDS = """
            abstract assert boolean break byte case catch char class continue default do double else enum extends \
            false final finally float for if implements import instanceof int interface long native new null \
            package permits private protected public record return sealed short static super switch synchronized \
            this throw throws transient true try var void volatile while yield""";

    // A comment or a text block that is not closed runs to the end, as it does while someone types it.
    private static final String COMMENT = "(?<COMMENT>//[^\\n]*+|/\\*.*?(?:\\*/|\\z))";
    private static final String STRING =
            "(?<STRING>\"\"\".*?(?:(?<!\\\\)\"\"\"|\\z)|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'(?:[^'\\\\\\n]|\\\\.)++')";
    private static final Pattern COMMENT_OR_STRING =
            Pattern.compile("(?=[/\"'])(?:" + COMMENT + "|" + STRING + ")", Pattern.DOTALL);

    /** One named group for each style except the plain one. */
    private static final Pattern TOKEN = Pattern.compile(
            String.join(
                    "|",
                    COMMENT,
                    STRING,
                    "(?<ANNOTATION>@\\w++)",
                    "(?<NUMBER>\\b\\d(?:[eE][+-]\\d|[\\w.])*+)",
                    "(?<KEYWORD>\\b(?:" + KEYWORDS.replace(' ', '|') + ")\\b)",
                    "(?<TYPE>\\b[A-Z](?:\\w*[a-z]\\w*)?\\b)"),
            Pattern.DOTALL);

    private final List<List<HighlightedToken>> lines = new ArrayList<>();
    private final List<HighlightedToken> line = new ArrayList<>();

    private JavaSyntaxHighlighter() {}

    /** One list of tokens for each line. A line break at the very end does not start a line. */
    public static List<List<HighlightedToken>> lines(String source) {
        String text = source.lines().map(each -> each + "\n").collect(Collectors.joining());
        JavaSyntaxHighlighter highlighter = new JavaSyntaxHighlighter();
        Matcher token = TOKEN.matcher(text);
        int done = 0;
        while (token.find()) {
            highlighter.add(Style.PLAIN, text.substring(done, token.start()));
            highlighter.add(styleOf(token), token.group());
            done = token.end();
        }
        highlighter.add(Style.PLAIN, text.substring(done));
        return List.copyOf(highlighter.lines);
    }

    /** The indexes of the characters that are in a comment, a string or a character literal. */
    public static BitSet commentsAndStrings(String source) {
        BitSet found = new BitSet(source.length());
        Matcher token = COMMENT_OR_STRING.matcher(source);
        while (token.find()) {
            found.set(token.start(), token.end());
        }
        return found;
    }

    private static Style styleOf(Matcher token) {
        return Arrays.stream(Style.values())
                .filter(style -> style != Style.PLAIN && token.start(style.name()) >= 0)
                .findFirst()
                .orElseThrow();
    }

    /** A comment or a text block may run over several lines. */
    private void add(Style style, String text) {
        String[] pieces = text.split("\n", -1);
        for (int i = 0; i < pieces.length; i++) {
            if (i > 0) {
                lines.add(List.copyOf(line));
                line.clear();
            }
            if (!pieces[i].isEmpty()) {
                line.add(new HighlightedToken(style, pieces[i]));
            }
        }
    }
}
