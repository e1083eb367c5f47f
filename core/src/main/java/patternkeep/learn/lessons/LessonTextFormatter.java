package patternkeep.learn.lessons;

import static patternkeep.learn.lessons.LessonMarkdownFormatter.escape;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import patternkeep.io.PrintableText;
import patternkeep.learn.lessons.model.LessonText;
import patternkeep.learn.lessons.model.LessonText.Span;
import patternkeep.learn.lessons.model.LessonText.Style;
import patternkeep.learn.lessons.model.MarkdownBlock;

/** Writes a {@link LessonText} as Markdown again. The author's words are escaped, so they cannot become markup. */
final class LessonTextFormatter {
    /** The page's own title has the level above. */
    private static final int TOP_SUBHEADING_LEVEL = 3;

    private static final List<Style> OUTER_TO_INNER = List.of(Style.STRIKETHROUGH, Style.STRONG, Style.EMPHASIS);

    private LessonTextFormatter() {}

    static String format(LessonText text) {
        return text.blocks().stream().map(LessonTextFormatter::format).collect(Collectors.joining("\n\n"));
    }

    private static String format(MarkdownBlock block) {
        if (block instanceof MarkdownBlock.Paragraph paragraph) {
            return formatLinks(paragraph.spans()).strip();
        } else if (block instanceof MarkdownBlock.Subheading heading) {
            return "#".repeat(Math.max(TOP_SUBHEADING_LEVEL, heading.level())) + " " + oneLine(format(heading.words()));
        } else if (block instanceof MarkdownBlock.CodeBlock code) {
            List<String> lines = code.code()
                    .replace("\t", "    ")
                    .lines()
                    .map(PrintableText::escape)
                    .toList();
            return LessonMarkdownFormatter.codeBlock(code.language().replaceAll("[^\\w+#.-]", ""), lines);
        } else if (block instanceof MarkdownBlock.ItemList list) {
            return formatList(list);
        } else if (block instanceof MarkdownBlock.Quote quote) {
            return prefixLines("> ", "> ", format(quote.text()));
        } else if (block instanceof MarkdownBlock.TextTable table) {
            return formatTable(table);
        } else if (block instanceof MarkdownBlock.Picture picture) {
            return "![" + escape(picture.description()) + "](" + picture.file().exportPath() + ")";
        }
        return "***";
    }

    private static String formatList(MarkdownBlock.ItemList list) {
        List<String> items = new ArrayList<>();
        for (LessonText item : list.items()) {
            String marker =
                    list.firstNumber().isPresent() ? (list.firstNumber().getAsInt() + items.size()) + ". " : "- ";
            items.add(prefixLines(marker, " ".repeat(marker.length()), format(item)));
        }
        return String.join("\n", items);
    }

    private static String prefixLines(String first, String others, String text) {
        return (first + text.replace("\n", "\n" + others))
                .lines()
                .map(String::stripTrailing)
                .collect(Collectors.joining("\n"));
    }

    private static String formatTable(MarkdownBlock.TextTable table) {
        List<String> lines = new ArrayList<>();
        for (List<LessonText> row : table.rows()) {
            // A bar in code is not escaped yet.
            lines.add(row.stream()
                    .map(cell -> oneLine(format(cell)).replaceAll("(?<!\\\\)\\|", "\\\\|"))
                    .collect(Collectors.joining(" | ", "| ", " |")));
        }
        lines.add(
                1,
                table.columns().stream()
                        .map(column -> switch (column) {
                            case LEFT -> "---";
                            case CENTRE -> ":-:";
                            case RIGHT -> "--:";
                        })
                        .collect(Collectors.joining("|", "|", "|")));
        return String.join("\n", lines);
    }

    private static String oneLine(String markdown) {
        return markdown.replaceAll("\\\\?\n+", " ");
    }

    private static String formatLinks(List<Span> spans) {
        StringBuilder written = new StringBuilder();
        for (List<Span> run : runs(spans, Span::link)) {
            String words = formatStyles(run, 0);
            String address = run.get(0).link().replaceAll("[()&]", "\\\\$0");
            if (!address.isEmpty() && written.toString().endsWith("!")) {
                // An exclamation mark would turn the link into a picture from the network.
                written.insert(written.length() - 1, '\\');
            }
            written.append(address.isEmpty() ? words : "[" + words + "](" + address + ")");
        }
        return written.toString();
    }

    private static String formatStyles(List<Span> spans, int depth) {
        if (depth == OUTER_TO_INNER.size()) {
            return runs(spans, span -> span.has(Style.CODE)).stream()
                    .map(LessonTextFormatter::formatWords)
                    .collect(Collectors.joining());
        }
        Style style = OUTER_TO_INNER.get(depth);
        String mark = switch (style) {
            case STRIKETHROUGH -> "~~";
            case STRONG -> "**";
            default -> "*";
        };
        StringBuilder written = new StringBuilder();
        for (List<Span> run : runs(spans, span -> span.has(style))) {
            String words = formatStyles(run, depth + 1);
            written.append(run.get(0).has(style) && !words.isBlank() ? enclose(words, mark) : words);
        }
        return written.toString();
    }

    /** Markdown ignores a mark that has a space on its inner side. */
    private static String enclose(String words, String mark) {
        int start = words.length() - words.stripLeading().length();
        int end = words.length();
        while (words.startsWith(" ", end - 1) || words.startsWith("\\\n", end - 2)) {
            end -= words.startsWith(" ", end - 1) ? 1 : 2;
        }
        return end <= start
                ? words
                : words.substring(0, start) + mark + words.substring(start, end) + mark + words.substring(end);
    }

    private static String formatWords(List<Span> run) {
        String text = run.stream().map(Span::text).collect(Collectors.joining());
        if (run.get(0).has(Style.CODE)) {
            return LessonMarkdownFormatter.codeSpan(text);
        }
        return Stream.of(text.split("\n *", -1))
                .map(LessonMarkdownFormatter::escape)
                .collect(Collectors.joining("\\\n"));
    }

    /** Divides the spans wherever the key changes. */
    private static List<List<Span>> runs(List<Span> spans, Function<Span, Object> key) {
        List<List<Span>> runs = new ArrayList<>();
        for (int i = 0; i < spans.size(); i++) {
            if (i == 0 || !key.apply(spans.get(i)).equals(key.apply(spans.get(i - 1)))) {
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(spans.get(i));
        }
        return runs;
    }
}
