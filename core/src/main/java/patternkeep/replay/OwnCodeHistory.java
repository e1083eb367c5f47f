package patternkeep.replay;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import patternkeep.io.PrintableText;
import patternkeep.io.Sha256;
import patternkeep.replay.format.Recording;
import patternkeep.usercode.SourceFile;

/**
 * Remembers which source texts were the user's own when the game recorded them. So a player can watch an earlier play
 * without a question, although the class was edited since. The folder {@code code-history} holds one empty file for each
 * text, named by its SHA-256 hash. A recording cannot add to it.
 */
public final class OwnCodeHistory {
    private static final int HASHES_KEPT = 2_000;
    private static final int NAMES_SHOWN = 5;

    private final Path folder;

    public OwnCodeHistory(Path home) {
        folder = home.resolve("code-history");
    }

    /** If this fails, the only loss is that the player is asked before the replay. So it reports nothing. */
    public void remember(List<SourceFile> files) {
        try {
            Files.createDirectories(folder);
            for (SourceFile file : files) {
                Files.setLastModifiedTime(Files.write(markerOf(file), new byte[0]), FileTime.from(Instant.now()));
            }
            deleteOldest();
        } catch (IOException | UncheckedIOException expected) {
            // The recorder reports a disk that is full or read-only.
        }
    }

    private void deleteOldest() throws IOException {
        Map<Path, FileTime> times = new HashMap<>();
        try (Stream<Path> listing = Files.list(folder)) {
            List<Path> markers = listing.filter(
                            file -> String.valueOf(file.getFileName()).matches("[0-9a-f]{64}"))
                    .toList();
            for (Path marker : markers.size() > HASHES_KEPT ? markers : List.<Path>of()) {
                times.put(marker, Files.getLastModifiedTime(marker));
            }
        }
        List<Map.Entry<Path, FileTime>> oldestFirst =
                times.entrySet().stream().sorted(Map.Entry.comparingByValue()).toList();
        for (int i = 0; i < oldestFirst.size() - HASHES_KEPT; i++) {
            Files.deleteIfExists(oldestFirst.get(i).getKey());
        }
    }

    /** The names of the carried files whose text is neither in {@code currentFiles} nor remembered. */
    public List<String> foreignFileNames(Recording recording, List<SourceFile> currentFiles) {
        Set<String> currentTexts = currentFiles.stream().map(SourceFile::text).collect(Collectors.toSet());
        return recording.carriedFiles().stream()
                .filter(file -> !currentTexts.contains(file.text()) && !Files.exists(markerOf(file)))
                .map(SourceFile::name)
                .distinct()
                .toList();
    }

    /** The first few names, for a message. */
    public static String describe(List<String> fileNames) {
        int more = fileNames.size() - NAMES_SHOWN;
        return fileNames.stream().limit(NAMES_SHOWN).map(PrintableText::quote).collect(Collectors.joining(", "))
                + (more > 0 ? " and " + more + " more" : "");
    }

    private Path markerOf(SourceFile file) {
        return folder.resolve(Sha256.hexOf(file.text().getBytes(StandardCharsets.UTF_8)));
    }
}
