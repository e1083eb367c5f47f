package patternkeep.learn.lessons.parser;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;
import patternkeep.io.ErrorCollector;
import patternkeep.io.FilePosition;
import patternkeep.learn.lessons.model.LessonWarning;
import patternkeep.learn.lessons.pictures.PictureFolder;

/** A Markdown file that is being parsed, with the errors and warnings that were found in it so far. */
final class MarkdownFile {
    private final String name;
    private final String text;
    private final PictureFolder pictures;
    private final ErrorCollector errors = new ErrorCollector();
    private final Map<String, LessonWarning> warnings = new LinkedHashMap<>();
    private final Set<String> usedAddresses = new HashSet<>();

    MarkdownFile(String name, String text, PictureFolder pictures) {
        this.name = name;
        this.text = text;
        this.pictures = pictures;
    }

    Node parse() {
        return MarkdownParser.parseDocument(name, text);
    }

    FilePosition start() {
        return FilePosition.startOf(name);
    }

    FilePosition positionOf(Node node) {
        if (node.getSourceSpans().isEmpty()) {
            return node.getParent() == null ? start() : positionOf(node.getParent());
        }
        SourceSpan first = node.getSourceSpans().get(0);
        return new FilePosition(name, first.getLineIndex() + 1, first.getColumnIndex() + 1);
    }

    /** The node as its author typed it. */
    String sourceOf(Node node) {
        return node.getSourceSpans().stream()
                .map(line -> text.substring(line.getInputIndex(), line.getInputIndex() + line.getLength()))
                .collect(Collectors.joining("\n"));
    }

    PictureFolder pictures() {
        return pictures;
    }

    /** The addresses of the links and pictures. */
    Set<String> usedAddresses() {
        return usedAddresses;
    }

    ErrorCollector errors() {
        return errors;
    }

    /** A line gets the same warning only once. */
    void warn(Node node, String reason) {
        warn(positionOf(node), reason);
    }

    void warn(FilePosition position, String reason) {
        warnings.putIfAbsent(position.line() + " " + reason, new LessonWarning(position, reason));
    }

    List<LessonWarning> warnings() {
        return warnings.values().stream()
                .sorted(Comparator.comparingInt(warning -> warning.position().line()))
                .toList();
    }
}
