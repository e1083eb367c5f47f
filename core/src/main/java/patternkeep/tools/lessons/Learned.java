package patternkeep.tools.lessons;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;
import patternkeep.tools.storage.ProgressFile;

/** The pages that the learner has done, and the file that keeps them. No trouble with the file stops a lesson. */
public final class Learned {
    private static final long VERSION = 1;

    private final ProgressFile file;
    private final Map<String, Set<String>> done = new TreeMap<>();

    public Learned(Path home, Consumer<String> notices) {
        file = new ProgressFile(home.resolve("lessons.toml"), VERSION, this::take, notices);
        file.load();
    }

    public boolean isDone(Lesson lesson, Leaf leaf) {
        return done.getOrDefault(lesson.id(), Set.of()).contains(leaf.title());
    }

    public int doneOf(Lesson lesson, List<Leaf> leaves) {
        return (int) leaves.stream().filter(leaf -> isDone(lesson, leaf)).count();
    }

    /** The other chapters are for those who want more. */
    public boolean isFinished(Lesson lesson) {
        return lesson.chapters().get(0).leaves().stream().allMatch(leaf -> isDone(lesson, leaf));
    }

    public void note(Lesson lesson, Leaf leaf) {
        if (pagesOf(lesson.id()).add(leaf.title())) {
            file.save(this::toToml);
        }
    }

    private boolean take(List<String> key, Object value) {
        if (key.size() == 2 && key.get(0).equals("done") && value instanceof TomlArray titles) {
            List<Object> sound = titles.toList().stream()
                    .filter(title -> !(title instanceof TomlArray || title instanceof TomlTable))
                    .toList();
            sound.forEach(title -> pagesOf(key.get(1)).add(title.toString()));
            return sound.size() == titles.size();
        }
        return false;
    }

    private Set<String> pagesOf(String id) {
        return done.computeIfAbsent(id, none -> new LinkedHashSet<>());
    }

    private String toToml() {
        StringBuilder text = new StringBuilder("\n[done]\n");
        done.forEach((id, titles) -> text.append(quoted(id))
                .append(titles.stream().map(Learned::quoted).collect(Collectors.joining(", ", " = [", "]\n"))));
        return text.toString();
    }

    private static String quoted(String text) {
        return "\"" + Toml.tomlEscape(text) + "\"";
    }
}
