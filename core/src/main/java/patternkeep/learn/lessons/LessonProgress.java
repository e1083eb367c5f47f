package patternkeep.learn.lessons;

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
import patternkeep.io.ProgressFile;
import patternkeep.learn.lessons.model.Lesson;
import patternkeep.learn.lessons.model.LessonPage;

/**
 * The pages that the learner has finished, stored in {@code lessons.toml}. A problem with the file never stops a
 * lesson.
 */
public final class LessonProgress {
    private static final long VERSION = 1;

    private final ProgressFile file;
    private final Map<String, Set<String>> done = new TreeMap<>();

    public LessonProgress(Path home, Consumer<String> notices) {
        file = new ProgressFile(home.resolve("lessons.toml"), VERSION, this::readEntry, notices);
        file.load();
    }

    public boolean isDone(Lesson lesson, LessonPage page) {
        return done.getOrDefault(lesson.id(), Set.of()).contains(page.title());
    }

    public int countDone(Lesson lesson, List<LessonPage> pages) {
        return (int) pages.stream().filter(page -> isDone(lesson, page)).count();
    }

    /** Only the first chapter counts, because the others are optional. */
    public boolean isFinished(Lesson lesson) {
        return lesson.chapters().get(0).pages().stream().allMatch(page -> isDone(lesson, page));
    }

    public void markDone(Lesson lesson, LessonPage page) {
        if (pagesOf(lesson.id()).add(page.title())) {
            file.save(this::toToml);
        }
    }

    private boolean readEntry(List<String> key, Object value) {
        if (key.size() == 2 && key.get(0).equals("done") && value instanceof TomlArray titles) {
            List<Object> valid = titles.toList().stream()
                    .filter(title -> !(title instanceof TomlArray || title instanceof TomlTable))
                    .toList();
            valid.forEach(title -> pagesOf(key.get(1)).add(title.toString()));
            return valid.size() == titles.size();
        }
        return false;
    }

    private Set<String> pagesOf(String id) {
        return done.computeIfAbsent(id, none -> new LinkedHashSet<>());
    }

    private String toToml() {
        StringBuilder text = new StringBuilder("\n[done]\n");
        done.forEach((id, titles) -> text.append(quoted(id))
                .append(titles.stream().map(LessonProgress::quoted).collect(Collectors.joining(", ", " = [", "]\n"))));
        return text.toString();
    }

    private static String quoted(String text) {
        return "\"" + Toml.tomlEscape(text) + "\"";
    }
}
