package patternkeep.view.editor.javadoc;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns a Javadoc comment into plain text. Each paragraph is one line. A line of example code starts with a tab. */
final class JavadocCommentFormatter {
    static final String CODE_PREFIX = "\t";

    private static final Pattern EXAMPLE = Pattern.compile("(?s)<pre>(.*?)</pre>");
    private static final Pattern MARKUP = Pattern.compile(String.join(
            "|",
            "\\{@(?<inline>\\w+) ?(?<content>(?:[^{}]++|\\{[^{}]*+})*+)}",
            "(?<=^| )@(?<named>param|throws) (?<name>\\S+)",
            "(?<=^| )@(?<block>return|see|deprecated|author|since)\\b",
            "<(?<html>/?(?:p|br|li|ul|ol|b|i|em|strong|code))/?>"));

    private JavadocCommentFormatter() {}

    /** The comment includes its first and last signs. */
    static String format(String comment) {
        String text = comment.replaceAll("^/\\*\\*|\\*/$", "").replaceAll("\n[ \t]*\\*+ ?", "\n");
        StringBuilder plain = new StringBuilder();
        Matcher example = EXAMPLE.matcher(text);
        int done = 0;
        while (example.find()) {
            plain.append(formatProse(text.substring(done, example.start()))).append('\n');
            String code = example.group(1).replaceFirst("(?s)^\\{@code(.*)}\\s*$", "$1");
            code.lines().forEach(line -> plain.append(CODE_PREFIX + unescape(line) + "\n"));
            done = example.end();
        }
        plain.append(formatProse(text.substring(done)));
        return plain.toString().lines().filter(line -> !line.isBlank()).collect(Collectors.joining("\n"));
    }

    private static String formatProse(String text) {
        Matcher markup = MARKUP.matcher(text.replaceAll("\\s+", " "));
        String plain = markup.replaceAll((MatchResult found) -> Matcher.quoteReplacement(plainTextOf(markup)));
        return unescape(plain).lines().map(String::strip).collect(Collectors.joining("\n"));
    }

    private static String plainTextOf(Matcher markup) {
        if (markup.group("inline") != null) {
            String content = markup.group("content");
            // A link may have a label after its target.
            return markup.group("inline").startsWith("link")
                    ? content.replaceFirst("^[^ (]*(\\([^)]*\\))? (?=\\S)", "")
                            .replaceFirst("^#", "")
                            .replace('#', '.')
                    : content;
        }
        if (markup.group("named") != null) {
            return (markup.group("named").equals("param") ? "\n" : "\nThrows ") + markup.group("name") + ":";
        }
        if (markup.group("block") != null) {
            String tag = markup.group("block");
            return tag.equals("return") ? "\nReturns" : "\n" + Character.toUpperCase(tag.charAt(0)) + tag.substring(1);
        }
        return switch (markup.group("html")) {
            case "p", "br", "/ul", "/ol" -> "\n";
            case "li" -> "\n• ";
            default -> "";
        };
    }

    private static String unescape(String html) {
        return html.replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&");
    }
}
