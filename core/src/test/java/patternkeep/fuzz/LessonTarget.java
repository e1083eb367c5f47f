package patternkeep.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import patternkeep.tools.lens.SceneTracer;
import patternkeep.tools.lens.probe.Code;
import patternkeep.tools.lessons.Booklet;
import patternkeep.tools.lessons.Challenge;
import patternkeep.tools.lessons.Demo;
import patternkeep.tools.lessons.Examiner;
import patternkeep.tools.lessons.Leaf;
import patternkeep.tools.lessons.Lesson;
import patternkeep.tools.lessons.Library;
import patternkeep.tools.lessons.Riddle;
import patternkeep.tools.lessons.Tour;
import patternkeep.tools.text.BadInput;

/** A teacher's lesson, which is read and run, and now and then examined as by {@code --verify} and written out. */
final class LessonTarget implements Target {
    /** Tracing a page costs far more than running it. */
    private static final int TRACED_ONE_IN = 16;

    private final Path home;
    private final Library library = new Library();
    private final SceneTracer tracer = new SceneTracer(Code.ofGame());

    LessonTarget(Path home) {
        this.home = home;
    }

    /** Each page as a lesson of its own, so that an input is quick to examine. */
    @Override
    public List<byte[]> seeds() {
        return Seeds.encoded(Stream.concat(
                        Stream.of(Seeds.text("lessons/version-1.md")), Seeds.ofEachPattern("lessons", ".md"))
                .flatMap(lesson -> {
                    String[] pages = lesson.replaceAll("\n# .*", "").split("(?=\n## )");
                    return Arrays.stream(pages).skip(1).map(page -> pages[0] + page);
                }));
    }

    @Override
    public List<String> words() {
        List<String> words = new ArrayList<>(Seeds.pieces(
                seeds(), "\n```\\w*\n|\\{[^}]*}|\\$\\w+|\n(roll|goal|most|start|solution|wrong|answer) .*"));
        words.addAll(List.of(
                "\n# ", "\n## ", "\n### ", "\n> ", "\n- ", "**", "`", " | ", "{", "}", ";", " to ", "[a](b)", "<b>",
                "&#0;"));
        return words;
    }

    @Override
    public boolean feed(byte[] input) throws IOException {
        Path file = Files.write(home.resolve("a.md"), input);
        return Contract.accepts(() -> {
            Lesson lesson = library.find(file.toString(), home);
            lesson.leaves().forEach(LessonTarget::run);
            if (Arrays.hashCode(input) % TRACED_ONE_IN == 0) {
                examine(lesson);
            }
        });
    }

    private static void run(Leaf leaf) {
        if (leaf.activity() instanceof Demo demo) {
            demo.sketch().perform().play().fill(leaf.after());
        } else if (leaf.activity() instanceof Tour tour) {
            tour.sketch().perform().fill(leaf.before());
        } else if (leaf.activity() instanceof Riddle riddle) {
            riddle.pose(leaf, new Random(0)).answer();
        } else if (leaf.activity() instanceof Challenge challenge) {
            challenge.attempt(challenge.solution());
        }
    }

    private void examine(Lesson lesson) {
        for (BadInput fault : new Examiner(tracer).examine(lesson).faults()) {
            throw fault;
        }
        Booklet.of(List.of(lesson), tracer);
    }
}
