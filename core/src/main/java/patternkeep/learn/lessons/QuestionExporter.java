package patternkeep.learn.lessons;

import static patternkeep.learn.lessons.LessonMarkdownFormatter.codeBlock;
import static patternkeep.learn.lessons.LessonTextFormatter.format;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import patternkeep.learn.lessons.model.AskedQuestion;
import patternkeep.learn.lessons.model.AskedQuestion.Choice;
import patternkeep.learn.lessons.model.LessonPage;
import patternkeep.learn.lessons.model.LessonText;
import patternkeep.learn.lessons.model.QuestionActivity;
import patternkeep.learn.lessons.model.QuestionForm;
import patternkeep.learn.lessons.questions.AnswerExplainer;
import patternkeep.learn.lessons.questions.MasteryTestSession;
import patternkeep.learn.lessons.questions.RunNarrator;
import patternkeep.learn.lessons.source.SourceExcerpt;
import patternkeep.lens.LessonTracer;
import patternkeep.lens.instrument.LensClassAndSourceReader;
import patternkeep.lens.source.SourceFileFinder;
import patternkeep.lens.trace.TraceCursor;

/** Exports a question as Markdown: each of its wordings once, with the answer folded away. */
final class QuestionExporter {
    private final List<String> blocks = new ArrayList<>();

    private QuestionExporter() {}

    static List<String> export(LessonPage page, QuestionActivity activity, LessonTracer tracer) {
        QuestionExporter exporter = new QuestionExporter();
        Random random = new Random(page.title().hashCode());
        Map<Integer, List<QuestionForm>> byWording = activity.forms(random).stream()
                .collect(Collectors.groupingBy(QuestionForm::wording, TreeMap::new, Collectors.toList()));
        for (List<QuestionForm> forms : byWording.values()) {
            AskedQuestion question = activity.askFirstOf(page, forms, random, tracer);
            if (exporter.blocks.isEmpty()) {
                exporter.blocks.add(format(question.introduction()));
                activity.setup()
                        .sources()
                        .forEach(excerpt -> exporter.blocks.add(LessonMarkdownFormatter.sourceBlock(excerpt)));
            }
            exporter.addQuestion(question);
            exporter.addAnswer(question);
        }
        return exporter.blocks;
    }

    static String describeTest() {
        return "In the game, this page asks questions from this lesson. You pass with "
                + MasteryTestSession.STREAK_TO_PASS + " right answers, with no wrong answer between them.";
    }

    private void addQuestion(AskedQuestion question) {
        question.run().flatMap(AskedQuestion.Run::stop).ifPresent(this::addCallsUpTo);
        blocks.add(format(question.prompt()));
        List<String> code = question.code();
        if (question.mode() == AskedQuestion.AnswerMode.ONE_LINE_OF_CODE) {
            blocks.add(codeBlock(
                    "java",
                    IntStream.range(0, code.size())
                            .mapToObj(i -> String.format(Locale.ROOT, "/* %2d */ %s", i + 1, code.get(i)))
                            .toList()));
            blocks.add("Choose the wrong line.");
            return;
        }
        if (!code.isEmpty()) {
            blocks.add(codeBlock("java", code));
        }
        boolean several = question.mode() == AskedQuestion.AnswerMode.ALL_RIGHT_CHOICES;
        blocks.add(several ? "Choose all the right answers." : "");
        addList(several ? "- [ ] " : "- ", question.choices().stream().map(Choice::text));
    }

    /** Adds the calls up to the stop, and the method that is running there. */
    private void addCallsUpTo(TraceCursor stop) {
        blocks.add("The calls so far:");
        addList("1. ", stop.arrows().stream().map(arrow -> RunNarrator.describe(stop.to(arrow))));
        int line = stop.step().line();
        new SourceFileFinder(LensClassAndSourceReader.ofGame())
                .find(stop.call().file()).stream()
                        .flatMap(file -> new SourceExcerpt(file, 1, file.lines().size())
                                .members(stop.call().method()).stream())
                        .filter(method -> method.firstLine() <= line && line <= method.lastLine())
                        .forEach(method -> blocks.add(LessonMarkdownFormatter.sourceBlock(method)));
    }

    private void addAnswer(AskedQuestion question) {
        blocks.add("<details><summary>The answer</summary>");
        addList(
                "- ",
                question.choices().stream()
                        .filter(choice -> choice.correct() || choice.line() == 0)
                        .sorted(Comparator.comparing(choice -> !choice.correct()))
                        .map(choice -> AnswerExplainer.explain(choice.correct() ? "Right:" : "Wrong:", choice)));
        blocks.add(format(question.conclusion()));
        blocks.add("</details>");
    }

    private void addList(String bullet, Stream<LessonText> items) {
        blocks.add(items.map(item -> bullet + format(item)).collect(Collectors.joining("\n")));
    }
}
