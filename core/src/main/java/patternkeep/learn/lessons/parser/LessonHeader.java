package patternkeep.learn.lessons.parser;

import java.util.List;
import java.util.Optional;
import patternkeep.io.ErrorCollector;
import patternkeep.io.SpellChecker;
import patternkeep.rules.DesignPattern;
import patternkeep.rules.HasTextId;
import patternkeep.script.lesson.ScriptSourceLines.Row;

/** The content of a lesson's {@code lesson} block. A lesson about several patterns names none. */
record LessonHeader(int version, String id, Optional<DesignPattern> pattern) {
    /** Version 1 has the same syntax, but points at the code by its old names. */
    private static final int VERSION = 2;

    /** A line with an error gets a default, so that the pages can still be checked. */
    static LessonHeader parse(MarkdownSection top, ErrorCollector errors) {
        LessonHeader defaults = new LessonHeader(VERSION, "", Optional.empty());
        if (!top.has("lesson")) {
            errors.add(top.error("a 'lesson' block is needed under this heading, with the lines 'version " + VERSION
                    + "' and 'id NAME'"));
            return defaults;
        }
        List<Row> lines = top.take("lesson");
        requireKnownVersion(lines);
        return errors.get(() -> new KeyValueBlock(lines, "version", "id", "pattern"))
                .map(block -> new LessonHeader(
                        errors.get(() -> KeyValueBlock.parseInt(block.exactlyOne("version"), 1, VERSION))
                                .orElse(VERSION),
                        errors.get(() -> parseId(block.exactlyOne("id"))).orElse(""),
                        errors.get(() -> block.optional("pattern").map(LessonHeader::parsePattern))
                                .orElse(Optional.empty())))
                .orElse(defaults);
    }

    /** This error is reported alone, because a newer lesson may use syntax that this version would report as errors. */
    private static void requireKnownVersion(List<Row> lines) {
        for (Row line : lines) {
            String value = LessonLineSplitter.afterKey(line).text();
            if (LessonLineSplitter.key(line).equals("version")
                    && value.matches("[0-9]{1,9}")
                    && Integer.parseInt(value) > VERSION) {
                throw line.error("this lesson needs a newer Patternkeep; this one reads version " + VERSION);
            }
        }
    }

    private static String parseId(Row id) {
        if (!id.text().matches("[\\p{L}\\p{M}\\p{N}-]{1,40}")) {
            throw id.error("an id is up to 40 letters, digits and hyphens");
        }
        return SpellChecker.normalise(id.text());
    }

    private static DesignPattern parsePattern(Row name) {
        return HasTextId.find(DesignPattern.values(), SpellChecker.normalise(name.text()))
                .orElseThrow(() -> name.error(SpellChecker.unknownWordMessage(
                        "pattern", name.text(), HasTextId.ids(DesignPattern.values()))));
    }
}
