package patternkeep.learn.lessons.parser;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import patternkeep.io.BadInputException;
import patternkeep.io.ErrorCollector;
import patternkeep.learn.lessons.model.CodeDemo;
import patternkeep.learn.lessons.model.CodeWalkthroughActivity;
import patternkeep.learn.lessons.model.LessonPage;
import patternkeep.learn.lessons.model.LessonText;
import patternkeep.learn.lessons.model.PageActivity;
import patternkeep.learn.lessons.model.PageScript;
import patternkeep.learn.lessons.model.QuestionAnswerActivity;
import patternkeep.learn.lessons.model.TextPageActivity;
import patternkeep.learn.lessons.source.LessonSourceCodeFinder;
import patternkeep.learn.lessons.source.SourceExcerpt;
import patternkeep.rules.DesignPattern;
import patternkeep.script.lesson.ScriptSourceLines;
import patternkeep.script.lesson.ScriptSourceLines.Row;

/** Parses one section into a page. The blocks in the section decide which activity the page has. */
record LessonPageParser(Optional<DesignPattern> pattern, LessonSourceCodeFinder code) {
    private static final int MAX_NOTES = 6;

    private static final Pattern TRACED_METHOD = Pattern.compile("(\\w+)\\.(\\w+|\\*)");

    LessonPage parse(String title, MarkdownSection page, List<MarkdownSection> subsections) {
        List<String> earlierTitles =
                page.take("was").stream().map(line -> line.text().strip()).toList();
        if (areNotes(page, subsections)) {
            return new LessonPage(
                    page.position(),
                    title,
                    page.introduction(),
                    page.conclusion(),
                    parseNotes(subsections),
                    earlierTitles);
        }
        subsections.forEach(page::append);
        if (page.hasOnly("source")) {
            return new LessonPage(
                    page.position(),
                    title,
                    page.text(),
                    LessonText.EMPTY,
                    new TextPageActivity(parseSources(page)),
                    earlierTitles);
        }
        try {
            PageActivity activity = parseActivity(page);
            page.reportUnusedBlocks();
            return new LessonPage(
                    page.position(), title, page.introduction(), page.conclusion(), activity, earlierTitles);
        } catch (BadInputException error) {
            // The author gets the errors in the names too.
            parseSources(page);
            throw error;
        }
    }

    /** On a page with an activity, or with too many of them, deeper headings are only headings. */
    private static boolean areNotes(MarkdownSection page, List<MarkdownSection> subsections) {
        return !subsections.isEmpty()
                && page.hasOnly()
                && subsections.stream().allMatch(section -> section.hasOnly("source"))
                && subsections.stream()
                                .filter(section ->
                                        section.level() <= subsections.get(0).level())
                                .count()
                        <= MAX_NOTES;
    }

    private PageActivity parseActivity(MarkdownSection page) {
        if (page.has("classes")) {
            return new LessonClassDiagramBuilder(code).build(page.take("classes"));
        }
        if (page.has("roles")) {
            return new RoleListParser(pattern).parse(page.take("roles"));
        }
        if (page.has("example")) {
            return ReferenceBlockParser.parseExample(page.take("example"));
        }
        if (page.has("exercise")) {
            return ReferenceBlockParser.parseExercise(page.take("exercise"));
        }
        if (page.has("test")) {
            return QuestionParser.parseTest(page.take("test"));
        }
        if (QuestionParser.isQuestion(page)) {
            return new QuestionParser(code).parse(page, parseScript(page, page.take("run")), () -> parseSources(page));
        }
        PageScript script = parseScript(page, page.require("run"));
        if (page.has("steps")) {
            return new CodeWalkthroughActivity(
                    script, page.parseEach(page.take("steps"), new QuestionParser(code)::parseStep));
        }

        if (page.has("challenge") || page.has("cards")) {
            return new ChallengeParser(page.require("cards")).parse(script, page.require("challenge"));
        }
        return new CodeDemo(script, parseSources(page));
    }

    private PageScript parseScript(MarkdownSection page, List<Row> run) {
        List<String> calls = new ArrayList<>();
        ErrorCollector errors = new ErrorCollector();
        page.takeWords("calls").forEach(word -> errors.run(() -> calls.addAll(parseCall(word))));
        errors.throwIfAny();
        return new PageScript(pattern, new ScriptSourceLines(page.take("scene")), new ScriptSourceLines(run), calls);
    }

    private List<String> parseCall(Row word) {
        Matcher call = TRACED_METHOD.matcher(word.text());
        if (!call.matches()) {
            throw word.error("expected a method such as Shield.absorb, or Shield.*");
        }
        return code.findTracedMethods(call.group(1), call.group(2));
    }

    private List<SourceExcerpt> parseSources(MarkdownSection section) {
        return section.parseEach(section.takeWords("source"), code::findSource).stream()
                .flatMap(Collection::stream)
                .distinct()
                .toList();
    }

    private QuestionAnswerActivity parseNotes(List<MarkdownSection> sections) {
        List<MarkdownSection> notes = new ArrayList<>();
        for (MarkdownSection section : sections) {
            if (section.level() <= sections.get(0).level()) {
                notes.add(section);
            } else {
                notes.get(notes.size() - 1).append(section);
            }
        }
        return new QuestionAnswerActivity(notes.stream()
                .map(note -> new QuestionAnswerActivity.Note(note.title(), note.text(), parseSources(note)))
                .toList());
    }
}
