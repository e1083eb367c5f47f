package patternkeep.learn.lessons;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import patternkeep.lens.instrument.LensClassAndSourceReader;

/** The pages that finished each built-in lesson when {@code lessons.toml} had version 1. */
final class Version1PageTitles {
    private static final String FILE = "patternkeep/learn/lessons/version-1-page-titles.txt";

    private Version1PageTitles() {}

    static boolean finishLesson(String lessonId, Set<String> doneTitles) {
        byte[] bytes = LensClassAndSourceReader.ofGame()
                .read(FILE)
                .orElseThrow(() -> new IllegalStateException(FILE + " is missing"));
        String prefix = lessonId + " | ";
        List<String> needed = new String(bytes, StandardCharsets.UTF_8)
                .lines()
                .filter(line -> line.startsWith(prefix))
                .map(line -> line.substring(prefix.length()))
                .toList();
        return !needed.isEmpty() && doneTitles.containsAll(needed);
    }
}
