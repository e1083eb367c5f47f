package patternkeep.tools.lessons;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import patternkeep.tools.text.Printable;

/** Spells the parts of a lesson in Markdown, so that a writer's text stays text. */
final class Markdown {
    private static final Pattern MARKUP = Pattern.compile("[\\\\`*_\\[\\]<>&$|~#]|^[-+=]|(?<=^\\d{1,9})[.)](?= )");
    private static final Pattern TICKS = Pattern.compile("`+");

    private Markdown() {}

    static String escaped(String text) {
        return MARKUP.matcher(Printable.of(text)).replaceAll("\\\\$0");
    }

    static String of(Prose text) {
        StringBuilder written = new StringBuilder();
        boolean inList = false;
        for (Prose.Paragraph paragraph : text.paragraphs()) {
            written.append(inList && paragraph.item() ? "\n" : "\n\n").append(paragraph.item() ? "- " : "");
            paragraph.spans().forEach(span -> written.append(of(span)));
            inList = paragraph.item();
        }
        return written.toString().strip();
    }

    private static String of(Prose.Span span) {
        String ticks = "`".repeat(longestRunOfTicks(span.text()) + 1);
        String pad = ticks.length() > 1 ? " " : "";
        return switch (span.style()) {
            case PLAIN -> escaped(span.text());
            case STRONG -> "**" + escaped(span.text()) + "**";
            case CODE -> ticks + pad + Printable.of(span.text()) + pad + ticks;
        };
    }

    static String fenced(String language, List<String> lines) {
        String text = String.join("\n", lines);
        String fence = "`".repeat(Math.max(3, longestRunOfTicks(text) + 1));
        return fence + language + "\n" + text + "\n" + fence;
    }

    private static int longestRunOfTicks(String text) {
        return TICKS.matcher(text)
                .results()
                .mapToInt(run -> run.group().length())
                .max()
                .orElse(0);
    }

    static List<String> classDiagram(ClassMap map) {
        List<String> lines = new ArrayList<>(List.of("classDiagram"));
        for (ClassMap.Box box : map.boxes()) {

            String part = box.role().startsWith(box.sort()) ? box.role() : (box.sort() + " " + box.role()).strip();
            lines.add("    class " + box.name() + (part.isEmpty() ? "" : " {\n        <<" + part + ">>\n    }"));
            box.methods().forEach(method -> lines.add("    " + box.name() + " : " + method + "()"));
        }
        for (ClassMap.Link link : map.links()) {
            String arrow = switch (link.bond()) {
                case IS -> " --|> ";
                case HOLDS -> " --> ";
                case USES, MAKES -> " ..> ";
            };
            lines.add("    " + link.from().name() + arrow + link.to().name()
                    + (link.label().isEmpty() ? "" : " : " + link.label()));
        }
        return lines;
    }
}
