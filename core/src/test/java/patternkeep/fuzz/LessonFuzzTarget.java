package patternkeep.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import patternkeep.io.BadInputException;
import patternkeep.learn.lessons.LessonExporter;
import patternkeep.learn.lessons.LessonLibrary;
import patternkeep.learn.lessons.LessonVerifier;
import patternkeep.learn.lessons.model.CardOrderingChallenge;
import patternkeep.learn.lessons.model.CodeDemo;
import patternkeep.learn.lessons.model.CodeWalkthroughActivity;
import patternkeep.learn.lessons.model.Lesson;
import patternkeep.learn.lessons.model.LessonPage;
import patternkeep.learn.lessons.model.QuestionActivity;
import patternkeep.lens.LessonTracer;
import patternkeep.lens.instrument.LensClassAndSourceReader;

/** A teacher's lesson. It is parsed and run, and sometimes also verified and exported. */
final class LessonFuzzTarget implements FuzzTarget {
    /** Tracing a page costs far more than running it. */
    private static final int TRACED_ONE_IN = 16;

    private final Path home;
    private final LessonLibrary library = new LessonLibrary();
    private final LessonTracer tracer = new LessonTracer(LensClassAndSourceReader.ofGame());

    LessonFuzzTarget(Path home) {
        this.home = home;
    }

    /** Each page becomes its own lesson, so that an input is quick to verify. */
    @Override
    public List<byte[]> seeds() {
        return FuzzSeeds.encoded(Stream.concat(
                        Stream.of("lessons/version-1.md", "lessons/ordinary-markdown.md")
                                .map(FuzzSeeds::text),
                        FuzzSeeds.ofEachPattern("lessons", ".md"))
                .flatMap(lesson -> {
                    String[] pages = lesson.replaceAll("\n# .*", "").split("(?=\n## )");
                    return Arrays.stream(pages).skip(1).map(page -> pages[0] + page);
                }));
    }

    @Override
    public List<String> dictionary() {
        List<String> words = new ArrayList<>(FuzzSeeds.pieces(
                seeds(),
                "\n```\\w*\n|\\{[^}]*}|\\$\\w+|\n(roll|goal|most|start|solution|wrong|answer|right|after|result) .*"));
        words.addAll(List.of(
                "\n# ",
                "\n## ",
                "\n### ",
                "\n> ",
                "\n- ",
                "**",
                "`",
                " | ",
                "{",
                "}",
                ";",
                " to ",
                "[a](b)",
                "<b>",
                "&#0;",
                "\n1. ",
                "\n|a|b|\n|-|-|\n",
                "![a](b.png)",
                "<!--",
                "-->",
                "\n---\n",
                "\\{"));
        return words;
    }

    @Override
    public boolean feed(byte[] input) throws IOException {
        Path file = Files.write(home.resolve("a.md"), input);
        return FuzzAssertions.accepts(() -> {
            Lesson lesson = library.find(file.toString(), home);
            lesson.pages().forEach(this::run);
            if (Arrays.hashCode(input) % TRACED_ONE_IN == 0) {
                verify(lesson);
            }
        });
    }

    private void run(LessonPage page) {
        if (page.activity() instanceof CodeDemo demo) {
            demo.script().start().play().fill(page.conclusion());
        } else if (page.activity() instanceof CodeWalkthroughActivity walkthrough) {
            walkthrough.script().start().fill(page.introduction());
        } else if (page.activity() instanceof QuestionActivity question && !question.needsTrace()) {
            Random random = new Random(0);
            question.askFirstOf(page, question.forms(random), random, tracer).answer();
        } else if (page.activity() instanceof CardOrderingChallenge challenge) {
            challenge.attempt(challenge.solution());
        }
    }

    private void verify(Lesson lesson) {
        for (BadInputException fault : new LessonVerifier(tracer).verify(lesson).errors()) {
            throw fault;
        }
        LessonExporter.export(List.of(lesson), tracer);
    }
}
