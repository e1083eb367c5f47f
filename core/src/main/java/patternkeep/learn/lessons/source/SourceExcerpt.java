package patternkeep.learn.lessons.source;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import patternkeep.io.SpellChecker;
import patternkeep.lens.instrument.ClassPathReader;
import patternkeep.lens.source.HighlightedSourceFile;
import patternkeep.lens.source.SourceFileFinder;
import patternkeep.script.lesson.SourceBlock;

/**
 * A class, or one of its members, in the real source.
 *
 * @param firstLine counts from 1, and so does {@code last}, which is included
 */
public record SourceExcerpt(HighlightedSourceFile file, int firstLine, int lastLine) {
    private static final String INDENT = "    ";

    /** Finds {@code damage.Shield} or {@code damage.Shield.next}. A method brings its overloads. */
    public static List<SourceExcerpt> find(SourceBlock.Row reference, SourceFileFinder sources) {
        CodeReference found = CodeReference.parse(reference);
        SourceExcerpt wholeClass = of(found.type(), sources, reference);
        if (found.member().isEmpty()) {
            return List.of(wholeClass);
        }
        List<String> known = CodeReference.methodNamesOf(found.type());
        List<SourceExcerpt> members = wholeClass.members(found.member()).stream()
                // A field of the same name is not what was meant.
                .filter(member -> !known.contains(found.member())
                        || String.join("", member.lines()).contains(found.member() + "("))
                .toList();
        if (members.isEmpty()) {
            throw reference.error(SpellChecker.unknownWordMessage("member", found.member(), known));
        }
        return members;
    }

    public static SourceExcerpt of(Class<?> type, SourceFileFinder sources, SourceBlock.Row reference) {
        if (type.getEnclosingClass() != null) {
            return of(type.getEnclosingClass(), sources, reference).members(type.getSimpleName()).stream()
                    .findFirst()
                    .orElseThrow(() -> reference.error("this class is nested too deeply to show"));
        }
        HighlightedSourceFile file = sources.find(
                        ClassPathReader.SOURCE_ROOT + type.getName().replace('.', '/') + ".java")
                .orElseThrow(() -> reference.error("the game has no source for this class"));
        int first = 1;
        while (file.text(first).isBlank() || file.text(first).matches("(package|import) .*")) {
            first++;
        }
        return new SourceExcerpt(file, first, file.lines().size());
    }

    /** The formatter puts every member one indent in, and that is all the grammar that this needs. */
    public List<SourceExcerpt> members(String name) {
        Pattern declaration = Pattern.compile(INDENT + "(?![ /@])([^=(]*[ ])?" + Pattern.quote(name) + "\\b[^.]?.*");
        Pattern named = Pattern.compile("(?:\\b(?:class|interface|enum|record) " + Pattern.quote(name) + "\\b|\\b"
                + Pattern.quote(name) + "(?:\\(| =|;))");
        return IntStream.rangeClosed(firstLine, lastLine)
                .filter(line -> declaration.matcher(file.text(line)).matches()
                        && named.matcher(file.text(line)).find())
                .mapToObj(line -> new SourceExcerpt(file, startOf(line), endOf(line)))
                .toList();
    }

    /** With its comment and annotations. */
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
            while (line < lastLine && !file.text(line).startsWith(INDENT + "}")) {
                line++;
            }
        }
        return line;
    }

    public List<String> lines() {
        return IntStream.rangeClosed(firstLine, lastLine).mapToObj(file::text).toList();
    }
}
