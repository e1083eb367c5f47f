package patternkeep.learn.lessons;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import patternkeep.learn.lessons.model.AskedQuestion;
import patternkeep.learn.lessons.model.Lesson;
import patternkeep.learn.lessons.model.LessonPage;
import patternkeep.learn.lessons.model.LessonText;
import patternkeep.learn.lessons.model.QuestionActivity;
import patternkeep.learn.lessons.model.QuestionForm;
import patternkeep.learn.lessons.parser.LessonParser;
import patternkeep.lens.instrument.LensClassAndSourceReader;
import patternkeep.lens.source.SourceFileFinder;

/** The sample lesson that has every kind of question. */
final class QuestionSample {
    static final String TEXT = read();
    static final Lesson LESSON = parse(TEXT);

    private QuestionSample() {}

    private static String read() {
        try {
            return LessonFixture.resource("every-question.md").replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Lesson parse(String text) {
        return LessonParser.parse("sample.md", text, new SourceFileFinder(LensClassAndSourceReader.ofGame()));
    }

    static LessonPage page(String title) {
        return LESSON.pages().stream()
                .filter(page -> page.title().equals(title))
                .findFirst()
                .orElseThrow();
    }

    static AskedQuestion ask(String title, int wording, Map<String, String> rolled) {
        LessonPage page = page(title);
        return ((QuestionActivity) page.activity())
                .ask(page, new QuestionForm(wording, rolled), new Random(1), LessonFixture.TRACER)
                .orElseThrow();
    }

    static List<String> plain(List<LessonText> texts) {
        return texts.stream().map(text -> text.plainText().strip()).toList();
    }
}
