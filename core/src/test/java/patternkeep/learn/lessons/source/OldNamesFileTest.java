package patternkeep.learn.lessons.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;
import patternkeep.lens.instrument.LensClassAndSourceReader;
import patternkeep.lens.source.SourceFileFinder;
import patternkeep.script.lesson.ScriptSourceLines;

/** Fails when code is renamed or removed, and old-names.txt still names it. */
class OldNamesFileTest {
    private final Map<String, Optional<ClassNode>> classes = new HashMap<>();

    @Test
    void everyRightSideExists() {
        List<String> stale = new ArrayList<>();
        Map<String, List<String>> successors = new HashMap<>();
        String owner = "";
        for (String line : CodeRenameTable.readFile()) {
            if (line.startsWith("//") || !line.contains(">")) {
                continue;
            }
            String left = line.substring(0, line.indexOf('>') - 1).strip();
            List<String> right = line.substring(line.indexOf('>') + 1)
                    .strip()
                    .replace(' ', '\n')
                    .lines()
                    .toList();
            if (!line.startsWith(" ")) {
                owner = right.get(0).replaceFirst("#.*", "");
                successors.clear();
            }
            boolean exists;
            if (left.contains(" ")) {
                String method = left.substring(0, left.indexOf('('));
                exists = variablesOf(owner, successors.getOrDefault(method + "()", List.of("#" + method)))
                        .containsAll(right);
            } else {
                String inClass = owner;
                successors.put(left, right);
                exists = !right.isEmpty() && right.stream().allMatch(target -> exists(inClass, target));
            }
            if (!exists) {
                stale.add(owner + ": " + line.strip());
            }
        }

        assertThat(stale)
                .as("lines of %s whose right side must change", CodeRenameTable.FILE)
                .isEmpty();
    }

    @Test
    void theSourceOfEveryOldClassCanBeShown() {
        LessonSourceCodeFinder finder =
                LessonSourceCodeFinder.forLessonVersion(1, new SourceFileFinder(LensClassAndSourceReader.ofGame()));
        // A lesson can name a top-level class, or a class directly inside one.
        List<String> names = CodeRenameTable.readFile().stream()
                .filter(line -> line.matches("[a-z][^$ ]*(\\$\\w+)? .*"))
                .map(line -> line.substring(0, line.indexOf(' ')).replace('$', '.'))
                .toList();

        assertThat(ScriptSourceLines.of(names).rows())
                .hasSizeGreaterThan(1000)
                .allSatisfy(name -> assertThat(finder.findSource(name)).isNotEmpty());
    }

    private boolean exists(String owner, String target) {
        String member = memberOf(target);
        return classOf(owner, target)
                .filter(type -> member.isEmpty()
                        || type.methods.stream().anyMatch(method -> method.name.equals(member))
                        || type.fields.stream().anyMatch(field -> field.name.equals(member)))
                .isPresent();
    }

    /** The locals of the methods, and the fields that they can see. */
    private Set<String> variablesOf(String owner, List<String> methods) {
        Set<String> names = new HashSet<>(Set.of("returned"));
        for (String target : methods) {
            classOf(owner, target).ifPresent(type -> {
                for (MethodNode method : type.methods) {
                    if (method.name.equals(memberOf(target)) && method.localVariables != null) {
                        method.localVariables.forEach(local -> names.add(local.name));
                    }
                }
                addFields(type, names);
            });
        }
        return names;
    }

    private void addFields(ClassNode type, Set<String> names) {
        type.fields.forEach(field -> names.add(field.name));
        if (type.superName.startsWith("patternkeep/")) {
            read(type.superName).ifPresent(parent -> addFields(parent, names));
        }
    }

    private static String memberOf(String target) {
        return target.replaceFirst("[^#]*#?", "");
    }

    private Optional<ClassNode> classOf(String owner, String target) {
        String name = target.startsWith("#") ? owner : target.replaceFirst("#.*", "");
        return read("patternkeep/" + name.replace('.', '/'));
    }

    private Optional<ClassNode> read(String internalName) {
        return classes.computeIfAbsent(
                internalName,
                name -> LensClassAndSourceReader.ofGame().read(name + ".class").map(bytes -> {
                    ClassNode type = new ClassNode();
                    new ClassReader(bytes).accept(type, 0);
                    return type;
                }));
    }
}
