package patternkeep.learn.lessons;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import patternkeep.io.PrintableText;
import patternkeep.learn.lessons.model.ClassDiagramActivity;
import patternkeep.learn.lessons.source.SourceExcerpt;

/** Formats parts of a lesson as Markdown. The author's text is escaped, so it cannot become markup. */
final class LessonMarkdownFormatter {
    private static final Pattern MARKUP = Pattern.compile("[\\\\`*_\\[\\]<>&$|~#]|^[-+=]|(?<=^\\d{1,9})[.)](?= |$)");
    private static final Pattern BACKTICKS = Pattern.compile("`+");

    private LessonMarkdownFormatter() {}

    static String escape(String text) {
        return MARKUP.matcher(PrintableText.escape(text)).replaceAll("\\\\$0");
    }

    static String codeSpan(String code) {
        String backticks = "`".repeat(longestBacktickRun(code) + 1);
        String pad = backticks.length() > 1 ? " " : "";
        return backticks + pad + PrintableText.escape(code) + pad + backticks;
    }

    static String codeBlock(String language, List<String> lines) {
        String text = String.join("\n", lines);
        String fence = "`".repeat(Math.max(3, longestBacktickRun(text) + 1));
        return fence + language + "\n" + text + "\n" + fence;
    }

    static String sourceBlock(SourceExcerpt excerpt) {
        List<String> lines = new ArrayList<>(List.of("// " + excerpt.file().name()));
        lines.addAll(String.join("\n", excerpt.lines()).stripIndent().lines().toList());
        return codeBlock("java", lines);
    }

    private static int longestBacktickRun(String text) {
        return BACKTICKS
                .matcher(text)
                .results()
                .mapToInt(run -> run.group().length())
                .max()
                .orElse(0);
    }

    static List<String> classDiagram(ClassDiagramActivity diagram) {
        List<String> lines = new ArrayList<>(List.of("classDiagram"));
        for (ClassDiagramActivity.Box box : diagram.boxes()) {

            String part = box.role().startsWith(box.stereotype())
                    ? box.role()
                    : (box.stereotype() + " " + box.role()).strip();
            lines.add("    class " + box.name() + (part.isEmpty() ? "" : " {\n        <<" + part + ">>\n    }"));
            box.methods().forEach(method -> lines.add("    " + box.name() + " : " + method + "()"));
        }
        for (ClassDiagramActivity.Arrow link : diagram.arrows()) {
            String arrow = switch (link.relation()) {
                case EXTENDS -> " --|> ";
                case HOLDS -> " --> ";
                case USES, CREATES -> " ..> ";
            };
            lines.add("    " + link.from().name() + arrow + link.to().name()
                    + (link.label().isEmpty() ? "" : " : " + link.label()));
        }
        return lines;
    }
}
