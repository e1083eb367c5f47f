package patternkeep.learn.lessons.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import patternkeep.io.SpellChecker;
import patternkeep.learn.lessons.model.CodeDemo;
import patternkeep.learn.lessons.model.CodeWalkthroughActivity;
import patternkeep.learn.lessons.model.LessonPage;
import patternkeep.learn.lessons.model.LessonPredictionActivity;
import patternkeep.learn.lessons.model.LessonPredictionActivity.RandomVariable;
import patternkeep.learn.lessons.model.LessonPredictionActivity.WrongAnswer;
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
    private static final int MAX_ROLLED_NUMBER = 1_000;
    private static final int MAX_WRONG_ANSWERS = 4;
    private static final Pattern TRACED_METHOD = Pattern.compile("(\\w+)\\.(\\w+|\\*)");
    private static final Pattern STEP_LOCATION = Pattern.compile("(\\w+)\\.(\\w+)(?:\\s+(\\w+))?");

    LessonPage parse(MarkdownSection page, List<MarkdownSection> notes) {
        PageActivity activity = notes.isEmpty() ? parseActivity(page) : parseNotes(notes);
        page.requireNoUnusedBlocks();
        return new LessonPage(page.position(), page.title(), page.introduction(), page.conclusion(), activity);
    }

    private PageActivity parseActivity(MarkdownSection page) {
        if (page.has("classes")) {
            return new LessonClassDiagramBuilder(code).build(page.take("classes"));
        }
        PageScript script = parseScript(page);
        if (page.has("steps")) {
            return new CodeWalkthroughActivity(
                    script, page.take("steps").stream().map(this::parseStep).toList());
        }
        if (page.has("predict")) {
            return parsePrediction(
                    script, parseSources(page), new KeyValueBlock(page.take("predict"), "roll", "answer", "wrong"));
        }
        if (page.has("challenge") || page.has("cards")) {
            return new ChallengeParser(page.require("cards")).parse(script, page.require("challenge"));
        }
        return new CodeDemo(script, parseSources(page));
    }

    private PageScript parseScript(MarkdownSection page) {
        List<String> calls = new ArrayList<>();
        for (Row word : page.takeWords("calls")) {
            Matcher call = TRACED_METHOD.matcher(word.text());
            if (!call.matches()) {
                throw word.error("expected a method such as Shield.absorb, or Shield.*");
            }
            calls.addAll(code.findTracedMethods(call.group(1), call.group(2)));
        }
        return new PageScript(
                pattern, new ScriptSourceLines(page.take("scene")), new ScriptSourceLines(page.require("run")), calls);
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

    private CodeWalkthroughActivity.Step parseStep(Row line) {
        String syntax = "Class.method [returns or a variable] | TEXT";
        List<Row> cells = LessonLineSplitter.split(line, syntax);
        Matcher where = STEP_LOCATION.matcher(cells.get(0).text());
        if (!where.matches()) {
            throw line.error("expected " + syntax);
        }
        return new CodeWalkthroughActivity.Step(
                line.position(),
                code.findCalls(where.group(1), where.group(2)),
                Objects.requireNonNullElse(where.group(3), ""),
                MarkdownParser.parseInline(cells.get(1)));
    }

    private LessonPredictionActivity parsePrediction(
            PageScript script, List<SourceExcerpt> sources, KeyValueBlock block) {
        List<WrongAnswer> wrongAnswers = block.expressionsWithText(
                "wrong", "wrong EXPRESSION | WHY", MAX_WRONG_ANSWERS, "wrong answers", WrongAnswer::new);
        List<RandomVariable> variables =
                block.atLeastOne("roll").stream().map(this::parseRoll).toList();
        return new LessonPredictionActivity(script, sources, variables, block.exactlyOne("answer"), wrongAnswers);
    }

    private RandomVariable parseRoll(Row line) {
        List<Row> words = LessonLineSplitter.words(line);
        if (words.size() < 3 || !words.get(0).text().matches("\\p{L}+")) {
            throw line.error("expected a name of letters, then two or more values, or FROM to TO");
        }
        List<String> values = words.stream().skip(1).map(Row::text).toList();
        if (values.size() == 3 && values.get(1).equalsIgnoreCase("to")) {
            int from = KeyValueBlock.parseInt(words.get(1), -MAX_ROLLED_NUMBER, MAX_ROLLED_NUMBER);
            values = IntStream.rangeClosed(from, KeyValueBlock.parseInt(words.get(3), from, MAX_ROLLED_NUMBER))
                    .mapToObj(Integer::toString)
                    .toList();
        }
        return new RandomVariable(SpellChecker.normalise(words.get(0).text()), values);
    }
}
