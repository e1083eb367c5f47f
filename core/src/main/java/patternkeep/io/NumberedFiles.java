package patternkeep.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The numbered files in a folder, such as {@code 000012.save}. They are ordered by number, because a clock can be set
 * back.
 */
public record NumberedFiles(Path folder, String suffix) {

    public Path file(long number) {
        return folder.resolve(String.format(Locale.ROOT, "%06d%s", number, suffix));
    }

    /** Empty if the folder is missing or cannot be read. */
    public List<Long> newestFirst() {
        Pattern namePattern = Pattern.compile("([0-9]{6}|[1-9][0-9]{6,17})" + Pattern.quote(suffix));
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> namePattern.matcher(String.valueOf(file.getFileName())))
                    .filter(Matcher::matches)
                    .map(found -> Long.valueOf(found.group(1)))
                    .sorted(Comparator.reverseOrder())
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }

    public long nextNumber() {
        return newestFirst().stream().findFirst().orElse(0L) + 1;
    }
}
