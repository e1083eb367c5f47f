package patternkeep.learn.lessons.parser;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import patternkeep.io.SpellChecker;
import patternkeep.learn.lessons.model.CodeWalkthroughActivity;
import patternkeep.learn.lessons.model.LessonText;
import patternkeep.learn.lessons.model.MasteryTestActivity;
import patternkeep.learn.lessons.model.PageScript;
import patternkeep.learn.lessons.model.QuestionActivity;
import patternkeep.learn.lessons.model.QuestionSetup;
import patternkeep.learn.lessons.questions.LessonPredictionActivity;
import patternkeep.learn.lessons.questions.MultipleChoiceActivity;
import patternkeep.learn.lessons.questions.NextCallActivity;
import patternkeep.learn.lessons.questions.WrongLineActivity;
import patternkeep.learn.lessons.source.LessonSourceCodeFinder;
import patternkeep.learn.lessons.source.SourceExcerpt;
import patternkeep.script.lesson.ScriptSourceLines.Row;

/** Parses the block that makes a page a question, and the block of the test that gives mastery. */
record QuestionParser(LessonSourceCodeFinder code) {
    private static final List<String> BLOCKS = List.of("predict", "choose", "next-call", "wrong-line");

    private static final int MAX_ROLLED_NUMBER = 1_000;
    private static final int MAX_WRONG_ANSWERS = 4;
    private static final String NONE = "none";
    private static final Pattern PLACE = Pattern.compile("(\\w+)\\.(\\w+)(?:\\s+(\\w+))?");

    static boolean isQuestion(MarkdownSection page) {
        return BLOCKS.stream().anyMatch(page::has);
    }

    static MasteryTestActivity parseTest(List<Row> lines) {
        return new MasteryTestActivity(new KeyValueBlock(lines, "pool")
                .atLeastOne("pool").stream()
                        .filter(title -> !title.text().equalsIgnoreCase(NONE))
                        .toList());
    }

    /** The sources are read only by the kinds that show them, so that the others report the block as unused. */
    QuestionActivity parse(MarkdownSection page, PageScript script, Supplier<List<SourceExcerpt>> sources) {
        String kind = BLOCKS.stream().filter(page::has).findFirst().orElseThrow();
        if (script.run().rows().isEmpty() && (kind.equals("next-call") || page.has("steps"))) {
            throw page.error("a 'run' block is needed under this heading");
        }
        List<Row> lines = page.take(kind);
        List<CodeWalkthroughActivity.Step> steps =
                page.take("steps").stream().map(this::parseStep).toList();
        List<SourceExcerpt> shown = kind.equals("next-call") ? List.of() : sources.get();
        Predicate<Row> isRoll = line ->
                !kind.equals("wrong-line") && LessonLineSplitter.key(line).equals("roll");
        List<QuestionSetup.RandomVariable> variables = lines.stream()
                .filter(isRoll)
                .map(line -> parseRoll(LessonLineSplitter.afterKey(line)))
                .toList();
        Function<Row, QuestionSetup> setupAt =
                line -> new QuestionSetup(line.position(), script, shown, variables, steps);
        return switch (kind) {
            case "predict" -> parsePrediction(new KeyValueBlock(lines, "roll", "answer", "wrong"), setupAt);
            case "next-call" -> parseNextCall(new KeyValueBlock(lines, "roll", "after", "wrong"), setupAt);
            case "choose" ->
                new MultipleChoiceActivity(setupAt.apply(lines.get(0)), QuestionWordingParser.parseChoices(lines));
            default -> new WrongLineActivity(setupAt.apply(lines.get(0)), QuestionWordingParser.parseListings(lines));
        };
    }

    private static QuestionActivity parsePrediction(KeyValueBlock block, Function<Row, QuestionSetup> setupAt) {
        List<LessonPredictionActivity.WrongAnswer> wrongAnswers = block.expressionsWithText(
                "wrong",
                "wrong EXPRESSION | WHY",
                MAX_WRONG_ANSWERS,
                "wrong answers",
                LessonPredictionActivity.WrongAnswer::new);
        Row answer = block.exactlyOne("answer");
        return new LessonPredictionActivity(setupAt.apply(answer), answer, wrongAnswers);
    }

    private QuestionActivity parseNextCall(KeyValueBlock block, Function<Row, QuestionSetup> setupAt) {
        List<Row> places = block.atLeastOne("after");
        List<CodeWalkthroughActivity.Step> path = places.stream()
                .map(place -> parsePlace(place, place, "after Class.method [returns or a variable]", LessonText.EMPTY))
                .toList();
        List<NextCallActivity.WrongCall> wrongCalls =
                block.all("wrong").stream().map(this::parseWrongCall).toList();
        return new NextCallActivity(setupAt.apply(places.get(places.size() - 1)), path, wrongCalls);
    }

    private NextCallActivity.WrongCall parseWrongCall(Row line) {
        String syntax = "wrong Class.method | WHY";
        List<Row> cells = LessonLineSplitter.split(line, syntax);
        LessonText explanation = MarkdownParser.parseInline(cells.get(1));
        if (cells.get(0).text().equalsIgnoreCase(NONE)) {
            return new NextCallActivity.WrongCall(List.of(), explanation);
        }
        CodeWalkthroughActivity.Step call = parsePlace(line, cells.get(0), syntax, explanation);
        if (!call.stopAt().isEmpty()) {
            throw line.error("expected " + syntax);
        }
        return new NextCallActivity.WrongCall(call.calls(), explanation);
    }

    /** Parses one line of a {@code steps} block. */
    CodeWalkthroughActivity.Step parseStep(Row line) {
        String syntax = "Class.method [returns or a variable] | TEXT";
        List<Row> cells = LessonLineSplitter.split(line, syntax);
        return parsePlace(line, cells.get(0), syntax, MarkdownParser.parseInline(cells.get(1)));
    }

    private CodeWalkthroughActivity.Step parsePlace(Row line, Row place, String syntax, LessonText text) {
        Matcher where = PLACE.matcher(place.text());
        if (!where.matches()) {
            throw line.error("expected " + syntax);
        }
        return new CodeWalkthroughActivity.Step(
                line.position(),
                code.findCalls(where.group(1), where.group(2)),
                Objects.requireNonNullElse(where.group(3), ""),
                text);
    }

    private static QuestionSetup.RandomVariable parseRoll(Row line) {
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
        return new QuestionSetup.RandomVariable(
                SpellChecker.normalise(words.get(0).text()), values);
    }
}
