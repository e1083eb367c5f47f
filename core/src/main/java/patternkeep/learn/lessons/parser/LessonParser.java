package patternkeep.learn.lessons.parser;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import patternkeep.fonts.FontFinder;
import patternkeep.fonts.MissingGlyphCheck;
import patternkeep.io.ErrorCollector;
import patternkeep.learn.lessons.model.Lesson;
import patternkeep.learn.lessons.model.LessonPage;
import patternkeep.learn.lessons.model.LessonText;
import patternkeep.learn.lessons.model.MarkdownBlock;
import patternkeep.learn.lessons.pictures.PictureFolder;
import patternkeep.learn.lessons.source.LessonSourceCodeFinder;
import patternkeep.lens.source.SourceFileFinder;

/** Parses a lesson's Markdown into chapters and pages. It runs none of the scripts. */
public final class LessonParser {
    private static final int MAX_PAGES = 100;
    private static final int MAX_CHAPTERS = 12;

    private final MarkdownFile file;
    private final ErrorCollector errors;
    private final Deque<MarkdownSection> sections;
    private final LessonHeader header;
    private final LessonPageParser pageParser;
    private final Set<String> titles = new HashSet<>();
    private int pageCount;

    private LessonParser(MarkdownFile file, SourceFileFinder sources) {
        this.file = file;
        errors = file.errors();
        sections = new ArrayDeque<>(MarkdownSectionParser.parse(file));
        header = LessonHeader.parse(sections.element(), errors);
        pageParser = new LessonPageParser(
                header.pattern(), LessonSourceCodeFinder.forLessonVersion(header.version(), sources));
    }

    /** For a lesson that is not in a folder, and so has no pictures. */
    public static Lesson parse(String file, String text, SourceFileFinder sources) {
        return parse(file, text, sources, PictureFolder.none());
    }

    /** Throws one {@link BadInputException} that holds all the errors. */
    public static Lesson parse(String file, String text, SourceFileFinder sources, PictureFolder pictures) {
        String markdown = MarkdownSectionParser.prepare(text);
        MarkdownFile parsed = new MarkdownFile(file, markdown, pictures);
        new MissingGlyphCheck(FontFinder.ofSystem())
                .inFile(file, markdown)
                .forEach(warning -> parsed.warn(warning.position(), warning.reason()));
        return new LessonParser(parsed, sources).parseLesson();
    }

    private Lesson parseLesson() {
        MarkdownSection top = sections.element();
        LessonText summary = summaryOf(top.text());
        List<Lesson.Chapter> chapters = new ArrayList<>();
        // A limit ends the parsing.
        errors.run(() -> {
            while (!sections.isEmpty()) {
                if (chapters.size() == MAX_CHAPTERS) {
                    throw sections.element().error("a lesson may have at most " + MAX_CHAPTERS + " chapters");
                }
                chapters.add(parseChapter(chapters.isEmpty() ? summary : LessonText.EMPTY));
            }
        });
        Lesson lesson = new Lesson(
                header.id(),
                top.title(),
                header.pattern(),
                summary,
                chapters,
                file.pictures().opened(),
                file.warnings());
        if (!errors.errors().isEmpty()) {
            throw new InvalidLessonException(errors.errors(), lesson);
        }
        return lesson;
    }

    /** The first paragraph. */
    private static LessonText summaryOf(LessonText text) {
        return new LessonText(text.blocks().stream()
                .filter(MarkdownBlock.Paragraph.class::isInstance)
                .limit(1)
                .toList());
    }

    /** What stands under the chapter's heading becomes its first page, unless the map of lessons shows all of it. */
    private Lesson.Chapter parseChapter(LessonText shownOnTheMap) {
        MarkdownSection heading = sections.remove();
        takeSubsections().forEach(heading::append);
        boolean hasLink =
                shownOnTheMap.spans().stream().anyMatch(span -> !span.link().isEmpty());
        boolean hasOpeningPage = !heading.text().equals(shownOnTheMap) || hasLink || !heading.hasOnly();
        List<LessonPage> pages = new ArrayList<>();
        if (hasOpeningPage) {
            String title = heading.title();
            boolean taken = titles.contains(title)
                    || sections.stream()
                            .anyMatch(
                                    later -> later.level() == 2 && later.title().equals(title));
            parsePage(taken ? title + " (introduction)" : title, heading, List.of())
                    .ifPresent(pages::add);
        } else if (!nextIsPage() && heading.isComplete()) {
            errors.add(heading.error("there is no page under this heading; begin one with '## Title'"));
        }
        while (nextIsPage()) {
            MarkdownSection page = sections.remove();
            parsePage(page.title(), page, takeSubsections()).ifPresent(pages::add);
        }
        return new Lesson.Chapter(heading.title(), pages);
    }

    private boolean nextIsPage() {
        return !sections.isEmpty() && sections.element().level() == 2;
    }

    private List<MarkdownSection> takeSubsections() {
        List<MarkdownSection> subsections = new ArrayList<>();
        while (!sections.isEmpty() && sections.element().level() > 2) {
            subsections.add(sections.remove());
        }
        return subsections;
    }

    private Optional<LessonPage> parsePage(String title, MarkdownSection page, List<MarkdownSection> subsections) {
        if (++pageCount > MAX_PAGES) {
            throw page.error("a lesson may have at most " + MAX_PAGES + " pages");
        }
        // Progress remembers a page by its title.
        if (!titles.add(title)) {
            errors.add(page.error("another page has this title"));
        }
        if (!page.isComplete() || !subsections.stream().allMatch(MarkdownSection::isComplete)) {
            return Optional.empty();
        }
        return errors.get(() -> pageParser.parse(title, page, subsections));
    }
}
