package patternkeep.learn.lessons.parser;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.commonmark.node.FencedCodeBlock;
import patternkeep.io.SpellChecker;

/** The names of the fenced blocks that have a meaning in a lesson. A block with any other name is shown as code. */
final class LessonBlockNames {
    static final List<String> ALL = List.of(
            "lesson",
            "scene",
            "run",
            "calls",
            "source",
            "classes",
            "steps",
            "predict",
            "choose",
            "next-call",
            "wrong-line",
            "test",
            "roles",
            "example",
            "exercise",
            "was",
            "cards",
            "challenge");

    /** Languages whose names are close to a block's name, and are not a misspelling of it. */
    private static final Set<String> LANGUAGES = Set.of(
            "text", "txt", "tex", "rest", "rst", "rust", "ruby", "ron", "r", "scheme", "scss", "sass", "less", "css",
            "bash", "wasm", "wat", "java", "console", "code", "json", "toml", "ts", "tsx", "jest", "asm");

    private LessonBlockNames() {}

    /** The first word after the opening fence, in lower case. */
    static String nameOf(FencedCodeBlock fenced) {
        return SpellChecker.normalise(fenced.getInfo().strip().split("\\s", 2)[0]);
    }

    /** The block that has this name, or that is only one typing mistake away from it. */
    static Optional<String> meantBy(String name) {
        return ALL.contains(name)
                ? Optional.of(name)
                : similarTo(name).filter(known -> SpellChecker.editDistance(name, known) == 1);
    }

    static Optional<String> similarTo(String name) {
        return LANGUAGES.contains(name) ? Optional.empty() : SpellChecker.nearestWord(name, ALL);
    }
}
