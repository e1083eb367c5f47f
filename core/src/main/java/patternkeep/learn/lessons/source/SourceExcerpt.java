package patternkeep.learn.lessons.source;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import patternkeep.io.SpellChecker;
import patternkeep.lens.instrument.LensClassAndSourceReader;
import patternkeep.lens.source.HighlightedSourceFile;
import patternkeep.lens.source.SourceFileFinder;
import patternkeep.script.lesson.ScriptSourceLines.Row;

/**
 * The lines of a class, or of one of its members, in the game's source.
 *
 * @param firstLine counted from 1
 * @param lastLine included in the excerpt
 */
public record SourceExcerpt(HighlightedSourceFile file, int firstLine, int lastLine) {
    private static final String INDENT = "    ";

    /** A method comes with its overloads. An error is reported at {@code name}. */
    static List<SourceExcerpt> of(CodeReference code, SourceFileFinder sources, Row name) {
        SourceExcerpt wholeClass = ofClass(code.type(), sources, name);
        if (code.member().isEmpty()) {
            return List.of(wholeClass);
        }
        if (!code.isDeclared()) {
            throw name.error(SpellChecker.unknownWordMessage("member", code.member(), code.methodNames()));
        }
        boolean isMethod = code.methodNames().contains(code.member());
        List<SourceExcerpt> members = wholeClass.members(code.member()).stream()
                // A method is shown without a field of the same name.
                .filter(member -> !isMethod || String.join("", member.lines()).contains(code.member() + "("))
                .toList();
        // A record's component or an implicit constructor has no lines of its own.
        return members.isEmpty() ? List.of(wholeClass) : members;
    }

    static SourceExcerpt ofClass(Class<?> type, SourceFileFinder sources, Row name) {
        if (type.getEnclosingClass() != null) {
            return ofClass(type.getEnclosingClass(), sources, name).members(type.getSimpleName()).stream()
                    .findFirst()
                    .orElseThrow(() -> name.error("this class is nested too deeply to show"));
        }
        HighlightedSourceFile file = sources.find(
                        LensClassAndSourceReader.SOURCE_ROOT + type.getName().replace('.', '/') + ".java")
                .orElseThrow(() -> name.error("the game has no source for this class"));
        int first = 1;
        while (file.text(first).isBlank() || file.text(first).matches("(package|import) .*")) {
            first++;
        }
        return new SourceExcerpt(file, first, file.lines().size());
    }

    /** Finds members by their indentation, which the formatter keeps one level deeper than the class's. */
    public List<SourceExcerpt> members(String name) {
        Pattern declaration =
                Pattern.compile(memberIndent() + "(?![ /@])([^=(]*[ ])?" + Pattern.quote(name) + "\\b[^.]?.*");
        Pattern named = Pattern.compile("(?:\\b(?:class|interface|enum|record) " + Pattern.quote(name) + "\\b|\\b"
                + Pattern.quote(name) + "(?:\\(| =|;))");
        return IntStream.rangeClosed(firstLine, lastLine)
                .filter(line -> declaration.matcher(file.text(line)).matches()
                        && named.matcher(file.text(line)).find())
                .mapToObj(line -> new SourceExcerpt(file, startOf(line), endOf(line)))
                .toList();
    }

    private String memberIndent() {
        return file.text(firstLine).replaceFirst("\\S.*", "") + INDENT;
    }

    /** The first line of the member's comment and annotations. */
    private int startOf(int declaration) {
        int line = declaration;
        while (file.text(line - 1).strip().matches("(@|/\\*|\\*|//).*")) {
            line--;
        }
        return line;
    }

    private int endOf(int declaration) {
        int line = declaration;
        while (line < lastLine && !file.text(line).matches(".*(;|\\{|\\{})")) {
            line++;
        }
        if (file.text(line).endsWith("{")) {
            while (line < lastLine && !file.text(line).startsWith(memberIndent() + "}")) {
                line++;
            }
        }
        return line;
    }

    public List<String> lines() {
        return IntStream.rangeClosed(firstLine, lastLine).mapToObj(file::text).toList();
    }
}
