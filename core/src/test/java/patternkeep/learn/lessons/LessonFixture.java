package patternkeep.learn.lessons;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import patternkeep.io.BadInputException;
import patternkeep.learn.lessons.model.Lesson;
import patternkeep.learn.lessons.parser.InvalidLessonException;
import patternkeep.lens.LessonTracer;
import patternkeep.lens.instrument.LensClassAndSourceReader;

/** Saves a teacher's lesson in a temporary folder, and reads it back. */
record LessonFixture(Path home) {
    static final LessonTracer TRACER = new LessonTracer(LensClassAndSourceReader.ofGame());

    /** Shared, because parsing every built-in lesson takes most of a second. */
    static final LessonLibrary LIBRARY = new LessonLibrary();

    /** Six lines, so that a page begins on the seventh. */
    static final String HEADER = "# Mine\n```lesson\nversion 2\nid mine\npattern chain-of-responsibility\n```\n";

    static String sample() throws IOException {
        return resource("version-1.md");
    }

    static String resource(String name) throws IOException {
        try (InputStream in = LessonFixture.class.getResourceAsStream("/lessons/" + name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    Path save(byte[] bytes) throws IOException {
        return Files.write(Files.createDirectories(home.resolve("lessons")).resolve("mine.md"), bytes);
    }

    Lesson read(String text) throws IOException {
        return new LessonLibrary()
                .find(save(text.getBytes(StandardCharsets.UTF_8)).toString(), home);
    }

    /** The errors from parsing and verifying the text, without the file's name. */
    List<String> errorsOf(String text) throws IOException {
        List<BadInputException> faults;
        try {
            faults = new LessonVerifier(TRACER).verify(read(text)).errors();
        } catch (InvalidLessonException invalid) {
            faults = List.of(new LessonVerifier(TRACER).withErrorsOfOtherPages(invalid));
        } catch (BadInputException fault) {
            faults = List.of(fault);
        }
        return faults.stream()
                .flatMap(fault -> fault.errors().stream())
                .map(fault -> fault.getMessage().replaceFirst(".*?mine\\.md:", ""))
                .toList();
    }
}
