package patternkeep.learn.lessons.parser;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import patternkeep.io.BadInputException;
import patternkeep.io.SpellChecker;
import patternkeep.learn.lessons.model.Lesson;
import patternkeep.learn.lessons.model.LessonPage;
import patternkeep.learn.lessons.source.LessonSourceCodeFinder;
import patternkeep.lens.source.SourceFileFinder;
import patternkeep.rules.DesignPattern;
import patternkeep.rules.HasTextId;
import patternkeep.script.lesson.ScriptSourceLines.Row;

/** Parses a lesson's Markdown into chapters and pages. It runs none of the scripts. */
public final class LessonParser {
    /** Version 1 has the same syntax, but points at the code by its old names. */
    private static final int VERSION = 2;

    private static final int MAX_PAGES = 60;
    private static final int MAX_CHAPTERS = 6;

    private final Deque<MarkdownSection> sections;
    private final Set<String> titles = new HashSet<>();

    private LessonParser(List<MarkdownSection> sections) {
        this.sections = new ArrayDeque<>(sections);
    }

    /** Throws {@link BadInputException} at the first error. */
    public static Lesson parse(String file, String text, SourceFileFinder sources) {
        return new LessonParser(MarkdownSection.parseAll(file, text)).parseLesson(sources);
    }

    private Lesson parseLesson(SourceFileFinder sources) {
        MarkdownSection top = sections.element();
        List<Row> lines = top.require("lesson");
        requireKnownVersion(lines);
        KeyValueBlock header = new KeyValueBlock(lines, "version", "id", "pattern");
        int version = KeyValueBlock.parseInt(header.exactlyOne("version"), 1, VERSION);
        Row named = header.exactlyOne("pattern");
        DesignPattern pattern = HasTextId.find(DesignPattern.values(), SpellChecker.normalise(named.text()))
                .orElseThrow(() -> named.error(SpellChecker.unknownWordMessage(
                        "pattern", named.text(), HasTextId.ids(DesignPattern.values()))));
        Row id = header.exactlyOne("id");
        if (!id.text().matches("[\\p{L}\\p{M}\\p{N}-]{1,40}")) {
            throw id.error("an id is up to 40 letters, digits and hyphens");
        }
        LessonPageParser pageParser =
                new LessonPageParser(pattern, LessonSourceCodeFinder.forLessonVersion(version, sources));
        List<Lesson.Chapter> chapters = new ArrayList<>();
        while (!sections.isEmpty()) {
            if (chapters.size() == MAX_CHAPTERS) {
                throw sections.element().error("a lesson may have at most " + MAX_CHAPTERS + " chapters");
            }
            chapters.add(parseChapter(pageParser, chapters.isEmpty()));
        }
        return new Lesson(SpellChecker.normalise(id.text()), top.title(), pattern, top.text(), chapters);
    }

    /** This check comes first, because a newer lesson may use syntax that this version would report as errors. */
    private static void requireKnownVersion(List<Row> lines) {
        for (Row line : lines) {
            if (LessonLineSplitter.key(line).equals("version")
                    && KeyValueBlock.parseInt(LessonLineSplitter.afterKey(line), 1, 999_999) > VERSION) {
                throw line.error("this lesson needs a newer Patternkeep; this one reads version " + VERSION);
            }
        }
    }

    private Lesson.Chapter parseChapter(LessonPageParser pageParser, boolean first) {
        MarkdownSection heading = sections.remove();
        heading.requireNoUnusedBlocks();
        if (!first && !heading.text().isEmpty()) {
            throw heading.error("text belongs on a page; begin one with '## Title'");
        }
        List<LessonPage> pages = new ArrayList<>();
        while (!sections.isEmpty() && sections.element().level() > 1) {
            pages.add(parsePage(pageParser));
        }
        if (pages.isEmpty()) {
            throw heading.error("there is no page under this heading; begin one with '## Title'");
        }
        return new Lesson.Chapter(heading.title(), pages);
    }

    private LessonPage parsePage(LessonPageParser pageParser) {
        MarkdownSection page = sections.remove();
        if (page.level() != 2) {
            throw page.error("a note belongs on a page; begin one with '## Title'");
        }
        // Progress remembers a page by its title.
        if (!titles.add(page.title())) {
            throw page.error("another page has this title");
        }
        if (titles.size() > MAX_PAGES) {
            throw page.error("a lesson may have at most " + MAX_PAGES + " pages");
        }
        List<MarkdownSection> notes = new ArrayList<>();
        while (!sections.isEmpty() && sections.element().level() > 2) {
            notes.add(sections.remove());
        }
        return pageParser.parse(page, notes);
    }
}
