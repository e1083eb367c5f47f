package patternkeep.tools.lessons;

import java.util.List;
import patternkeep.rules.DesignPattern;

/** One lesson. Its first chapter is the lesson itself; the others go further. */
public record Lesson(String id, String title, DesignPattern pattern, Prose summary, List<Chapter> chapters) {
    /** Pages that belong together. */
    public record Chapter(String title, List<Leaf> leaves) {}

    public List<Leaf> leaves() {
        return chapters.stream().flatMap(chapter -> chapter.leaves().stream()).toList();
    }

    public Chapter chapterOf(Leaf leaf) {
        return chapters.stream()
                .filter(chapter -> chapter.leaves().contains(leaf))
                .findFirst()
                .orElseThrow();
    }
}
