package patternkeep.learn.lessons.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import patternkeep.learn.lessons.model.CodeDemo;
import patternkeep.learn.lessons.model.CodeWalkthroughActivity;
import patternkeep.learn.lessons.model.LessonPage;
import patternkeep.learn.lessons.model.PageActivity;
import patternkeep.learn.lessons.model.PageScript;
import patternkeep.learn.lessons.model.QuestionAnswerActivity;
import patternkeep.learn.lessons.source.LessonSourceCodeFinder;
import patternkeep.learn.lessons.source.SourceExcerpt;
import patternkeep.rules.DesignPattern;
import patternkeep.script.lesson.ScriptSourceLines;
import patternkeep.script.lesson.ScriptSourceLines.Row;

/** Parses one section into a page. The blocks in the section decide which activity the page has. */
record LessonPageParser(DesignPattern pattern, LessonSourceCodeFinder code) {
    private static final int MAX_NOTES = 6;

    private static final Pattern TRACED_METHOD = Pattern.compile("(\\w+)\\.(\\w+|\\*)");

    LessonPage parse(MarkdownSection page, List<MarkdownSection> notes) {
        List<String> earlierTitles =
                page.take("was").stream().map(line -> line.text().strip()).toList();
        PageActivity activity = notes.isEmpty() ? parseActivity(page) : parseNotes(notes);
        page.requireNoUnusedBlocks();
        return new LessonPage(
                page.position(), page.title(), page.introduction(), page.conclusion(), activity, earlierTitles);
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
                    script,
                    page.take("steps").stream()
                            .map(new QuestionParser(code)::parseStep)
                            .toList());
        }

        if (page.has("challenge") || page.has("cards")) {
            return new ChallengeParser(page.require("cards")).parse(script, page.require("challenge"));
        }
        return new CodeDemo(script, parseSources(page));
    }

    private PageScript parseScript(MarkdownSection page, List<Row> run) {
        List<String> calls = new ArrayList<>();
        for (Row word : page.takeWords("calls")) {
            Matcher call = TRACED_METHOD.matcher(word.text());
            if (!call.matches()) {
                throw word.error("expected a method such as Shield.absorb, or Shield.*");
            }
            calls.addAll(code.findTracedMethods(call.group(1), call.group(2)));
        }
        return new PageScript(pattern, new ScriptSourceLines(page.take("scene")), new ScriptSourceLines(run), calls);
    }

    private List<SourceExcerpt> parseSources(MarkdownSection section) {
        return section.takeWords("source").stream()
                .flatMap(name -> code.findSource(name).stream())
                .distinct()
                .toList();
    }

    private QuestionAnswerActivity parseNotes(List<MarkdownSection> sections) {
        if (sections.size() > MAX_NOTES) {
            throw sections.get(MAX_NOTES).error("a page has room for " + MAX_NOTES + " notes");
        }
        List<QuestionAnswerActivity.Note> notes = new ArrayList<>();
        for (MarkdownSection section : sections) {
            notes.add(new QuestionAnswerActivity.Note(section.title(), section.text(), parseSources(section)));
            section.requireNoUnusedBlocks();
        }
        return new QuestionAnswerActivity(notes);
    }
}
