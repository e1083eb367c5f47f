package patternkeep.learn.lessons.source;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import patternkeep.lens.instrument.LensClassAndSourceReader;

/** The table that translates the names in a lesson of version 1 into today's. The file describes its own format. */
final class CodeRenameTable {
    static final String FILE = "patternkeep/learn/lessons/source/old-names.txt";
    static final CodeRenameTable NONE = new CodeRenameTable(List.of());

    /** What version 1 let a lesson leave out of a class's name, in the order in which it tried them. */
    private static final List<String> PACKAGE_PREFIXES = List.of("school.", "rules.", "tools.", "view.", "");

    private final Map<String, ClassRenameEntry> classes = new LinkedHashMap<>();

    CodeRenameTable(List<String> table) {
        Map<String, String> extendsLines = new HashMap<>();
        String className = "";
        for (String line : table) {
            if (line.startsWith("  extends ")) {
                extendsLines.put(className, line);
            } else if (line.startsWith(" ")) {
                named(className).members().put(leftSide(line), rightSide(line));
            } else if (!line.isEmpty() && !line.startsWith("//")) {
                className = leftSide(line);
                classes.put(
                        className,
                        new ClassRenameEntry(className, rightSide(line), new ArrayList<>(), new HashMap<>()));
            }
        }
        // Last, because a supertype may come later in the table.
        extendsLines.forEach((subtype, line) -> {
            List<ClassRenameEntry> supertypes =
                    words(line).skip(1).map(this::named).toList();
            named(subtype).supertypes().addAll(supertypes);
        });
    }

    /** The file is read once, when the first old lesson needs it. */
    static CodeRenameTable ofVersion1() {
        return Version1.TABLE;
    }

    static List<String> readFile() {
        byte[] bytes = LensClassAndSourceReader.ofGame()
                .read(FILE)
                .orElseThrow(() -> new IllegalStateException(FILE + " is missing"));
        return new String(bytes, StandardCharsets.UTF_8).lines().toList();
    }

    /** Takes a name as a lesson writes it, such as {@code damage.Shield}. */
    Optional<ClassRenameEntry> find(String name) {
        return PACKAGE_PREFIXES.stream()
                .flatMap(prefix -> Stream.ofNullable(classes.get(prefix + name)))
                .findFirst();
    }

    /** The class itself if {@code member} is empty, or else the nested class of that name. */
    Optional<ClassRenameEntry> find(String name, String member) {
        return member.isEmpty() ? find(name) : find(name).map(outer -> classes.get(outer.name() + "$" + member));
    }

    /** Several old classes may share a simple name. */
    List<ClassRenameEntry> withSimpleName(String simpleName) {
        return classes.values().stream()
                .filter(old -> old.simpleName().equals(simpleName))
                .toList();
    }

    List<ClassRenameEntry> subtypesOf(ClassRenameEntry supertype) {
        return classes.values().stream()
                .filter(old -> old.supertypes().contains(supertype))
                .toList();
    }

    private ClassRenameEntry named(String name) {
        return Objects.requireNonNull(classes.get(name), name);
    }

    private static String leftSide(String line) {
        return line.substring(0, line.indexOf('>') - 1).strip();
    }

    private static ClassRenameEntry.Change rightSide(String line) {
        return new ClassRenameEntry.Change(
                line.contains("~>"),
                words(line.substring(line.indexOf('>') + 1)).toList());
    }

    private static Stream<String> words(String text) {
        return Stream.of(text.split(" ")).filter(word -> !word.isEmpty());
    }

    private static final class Version1 {
        static final CodeRenameTable TABLE = new CodeRenameTable(readFile());
    }
}
