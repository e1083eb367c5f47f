package patternkeep.tools.lessons;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import patternkeep.tools.console.Passage;
import patternkeep.tools.lens.probe.Code;
import patternkeep.tools.lens.source.SourceFile;
import patternkeep.tools.lens.source.Sources;
import patternkeep.tools.text.Spelling;

/**
 * A class, or one of its members, in the real source.
 *
 * @param first counts from 1, and so does {@code last}, which is included
 */
public record Excerpt(SourceFile file, int first, int last) {
    private static final String INDENT = "    ";

    /** Finds {@code damage.Shield} or {@code damage.Shield.next}. A method brings its overloads. */
    static List<Excerpt> at(Passage.Row pointer, Sources sources) {
        Pointer found = Pointer.read(pointer);
        Excerpt whole = of(found.type(), sources, pointer);
        if (found.member().isEmpty()) {
            return List.of(whole);
        }
        List<String> known = Pointer.membersOf(found.type());
        List<Excerpt> members = whole.members(found.member()).stream()
                // A field of the same name is not what was meant.
                .filter(member -> !known.contains(found.member())
                        || String.join("", member.lines()).contains(found.member() + "("))
                .toList();
        if (members.isEmpty()) {
            throw pointer.fault(Spelling.unknown("member", found.member(), known));
        }
        return members;
    }

    static Excerpt of(Class<?> type, Sources sources, Passage.Row pointer) {
        if (type.getEnclosingClass() != null) {
            return of(type.getEnclosingClass(), sources, pointer).members(type.getSimpleName()).stream()
                    .findFirst()
                    .orElseThrow(() -> pointer.fault("this class is nested too deeply to show"));
        }
        SourceFile file = sources.find(Code.SOURCE_ROOT + type.getName().replace('.', '/') + ".java")
                .orElseThrow(() -> pointer.fault("the game has no source for this class"));
        int first = 1;
        while (file.text(first).isBlank() || file.text(first).matches("(package|import) .*")) {
            first++;
        }
        return new Excerpt(file, first, file.lines().size());
    }

    /** The formatter puts every member one indent in, and that is all the grammar that this needs. */
    List<Excerpt> members(String name) {
        Pattern declaration = Pattern.compile(INDENT + "(?![ /@])([^=(]*[ ])?" + Pattern.quote(name) + "\\b[^.]?.*");
        Pattern named = Pattern.compile("(?:\\b(?:class|interface|enum|record) " + Pattern.quote(name) + "\\b|\\b"
                + Pattern.quote(name) + "(?:\\(| =|;))");
        return IntStream.rangeClosed(first, last)
                .filter(line -> declaration.matcher(file.text(line)).matches()
                        && named.matcher(file.text(line)).find())
                .mapToObj(line -> new Excerpt(file, startOf(line), endOf(line)))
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
        while (line < last && !file.text(line).matches(".*(;|\\{|\\{})")) {
            line++;
        }
        if (file.text(line).endsWith("{")) {
            while (line < last && !file.text(line).startsWith(INDENT + "}")) {
                line++;
            }
        }
        return line;
    }

    public List<String> lines() {
        return IntStream.rangeClosed(first, last).mapToObj(file::text).toList();
    }
}
