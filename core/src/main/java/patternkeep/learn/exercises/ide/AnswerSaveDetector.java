package patternkeep.learn.exercises.ide;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import patternkeep.learn.exercises.Exercise;
import patternkeep.usercode.SourceFile;

/**
 * Notices each save of a learner's answer. It polls, because the operating system reports no changes on many network
 * drives and in containers.
 */
public final class AnswerSaveDetector {
    public static final Duration POLL_INTERVAL = Duration.ofMillis(40);

    /** About a second. Some disks store times in whole seconds, so the text itself is compared this often. */
    static final int POLLS_BETWEEN_READS = 25;

    private record Stamp(FileTime modified, long size) {}

    /** The stamps are those of the answer's files, so that saving the same text again also counts. */
    private record Save(AnswerFiles answer, Map<String, Stamp> stamps) {}

    private final Exercise exercise;
    private final List<Path> paths;
    private Map<String, Stamp> lastStamps = Map.of();
    private long pollsWithoutChange;
    private @Nullable Save reported;

    public AnswerSaveDetector(Exercise exercise, List<Path> paths) {
        this.exercise = exercise;
        this.paths = paths;
    }

    /** Call this after each {@link #POLL_INTERVAL}. It returns the answer at the start, and once after each save. */
    public Optional<AnswerFiles> poll() {
        Map<String, Stamp> stamps = readStamps();
        pollsWithoutChange = stamps.equals(lastStamps) ? pollsWithoutChange + 1 : 0;
        lastStamps = stamps;
        // One poll without a change shows that the editor has finished writing.
        if (pollsWithoutChange % POLLS_BETWEEN_READS != 1) {
            return Optional.empty();
        }
        AnswerFiles answer = AnswerFiles.read(exercise, paths);
        Map<String, Stamp> ownStamps = new HashMap<>(stamps);
        ownStamps
                .keySet()
                .retainAll(answer.files().stream().map(SourceFile::name).toList());
        Save save = new Save(answer, ownStamps);
        if (save.equals(reported) || (pollsWithoutChange == 1 && lacksAFile(answer))) {
            return Optional.empty();
        }
        reported = save;
        return Optional.of(answer);
    }

    /** Many editors remove or empty a file for a moment while they save it. So that is reported only if it lasts. */
    private boolean lacksAFile(AnswerFiles answer) {
        return reported != null && filesWithText(answer) < filesWithText(reported.answer());
    }

    private static long filesWithText(AnswerFiles answer) {
        return answer.files().stream().filter(file -> !file.text().isBlank()).count();
    }

    private Map<String, Stamp> readStamps() {
        Map<String, Stamp> stamps = new HashMap<>();
        for (Path file : AnswerFiles.javaFilesIn(paths, new ArrayList<>())) {
            try {
                BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
                stamps.put(file.toString(), new Stamp(attributes.lastModifiedTime(), attributes.size()));
            } catch (IOException expected) {
                // The file has just been removed. Its absence is a change too.
            }
        }
        return stamps;
    }
}
