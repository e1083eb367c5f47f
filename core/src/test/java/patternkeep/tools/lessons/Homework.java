package patternkeep.tools.lessons;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import patternkeep.tools.lens.SceneTracer;
import patternkeep.tools.lens.probe.Code;
import patternkeep.tools.text.BadInput;

/** A teacher's lesson in a folder of its own. */
record Homework(Path home) {
    static final SceneTracer TRACER = new SceneTracer(Code.ofGame());

    /** Six lines, so that a page begins on the seventh. */
    static final String HEAD = "# Mine\n```lesson\nversion 1\nid mine\npattern chain-of-responsibility\n```\n";

    static String sample() throws IOException {
        try (InputStream in = Homework.class.getResourceAsStream("/lessons/version-1.md")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    Path save(byte[] bytes) throws IOException {
        return Files.write(Files.createDirectories(home.resolve("lessons")).resolve("mine.md"), bytes);
    }

    Lesson read(String text) throws IOException {
        return new Library().find(save(text.getBytes(StandardCharsets.UTF_8)).toString(), home);
    }

    /** What reading and then examining it says, from the line on. */
    List<String> faultsOf(String text) throws IOException {
        List<BadInput> faults;
        try {
            faults = new Examiner(TRACER).examine(read(text)).faults();
        } catch (BadInput fault) {
            faults = List.of(fault);
        }
        return faults.stream()
                .map(fault -> fault.getMessage().replaceFirst(".*?mine\\.md:", ""))
                .toList();
    }
}
