package patternkeep.campaign.saves;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import patternkeep.io.LockFile;
import patternkeep.io.NumberedFiles;
import patternkeep.replay.format.RecordingSummary;

/** The folder {@code saves}. Each play has its own file, and holds a lock while it writes there. */
final class SaveFolder {
    private static final int SAVES_KEPT = 5;
    private static final int DAMAGED_KEPT = 5;
    private static final Pattern DAMAGED = Pattern.compile("[0-9]+\\.save\\.kept-[0-9]+");
    /** Locks and temporary files, which a killed game leaves behind. */
    private static final Pattern LEFTOVER = Pattern.compile("\\.?([0-9]{6,18})\\.(lock|save\\..*\\.tmp)");

    private final Path folder;
    private final NumberedFiles saves;
    private final NumberedFiles locks;

    /** A save file that no other game will use or offer until its lock is closed. */
    record LockedSave(Path file, LockFile lock) {}

    SaveFolder(Path home) {
        folder = home.resolve("saves");
        saves = new NumberedFiles(folder, ".save");
        locks = new NumberedFiles(folder, ".lock");
    }

    /** Newest first, without those that a running game is writing. */
    List<Path> unlockedSaves() {
        return saves.newestFirst().stream()
                .filter(number -> !LockFile.isHeld(locks.file(number)))
                .map(saves::file)
                .toList();
    }

    LockedSave lockNext() throws IOException {
        Files.createDirectories(folder);
        for (long number = Math.max(saves.nextNumber(), locks.nextNumber()); ; number++) {
            Optional<LockFile> lock = LockFile.tryAcquire(locks.file(number));
            if (lock.isPresent() && !Files.exists(saves.file(number))) {
                return new LockedSave(saves.file(number), lock.get());
            }
            lock.ifPresent(LockFile::close);
        }
    }

    /** Keeps any file that a newer game wrote, or that a running game is using. */
    void deleteOldFiles() {
        try (Stream<Path> listing = Files.list(folder)) {
            List<Path> files = listing.sorted(Comparator.reverseOrder()).toList();
            int kept = 1;
            for (Path save : unlockedSaves()) {
                if (!RecordingSummary.isFromNewerGame(save) && ++kept > SAVES_KEPT) {
                    Files.deleteIfExists(save);
                }
            }
            long newest = saves.nextNumber() - 1;
            int damaged = 0;
            for (Path file : files) {
                String name = String.valueOf(file.getFileName());
                if (DAMAGED.matcher(name).matches() ? ++damaged > DAMAGED_KEPT : isLeftover(name, newest)) {
                    Files.deleteIfExists(file);
                }
            }
        } catch (IOException | UncheckedIOException expected) {
            // Saving matters more than tidying. The next play tries again.
        }
    }

    /** Recent numbers never count: another game may have created its lock file and not yet locked it. */
    private boolean isLeftover(String name, long newest) {
        Matcher leftover = LEFTOVER.matcher(name);
        if (!leftover.matches()) {
            return false;
        }
        long number = Long.parseLong(leftover.group(1));
        return number <= newest - SAVES_KEPT && !LockFile.isHeld(locks.file(number));
    }
}
