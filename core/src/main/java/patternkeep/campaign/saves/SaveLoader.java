package patternkeep.campaign.saves;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import patternkeep.io.BadInputException;
import patternkeep.io.FileBackup;
import patternkeep.io.PrintableText;
import patternkeep.level.Level;
import patternkeep.replay.format.Recording;
import patternkeep.replay.format.RecordingSummary;
import patternkeep.rules.history.SnapshotClassMismatchException;
import patternkeep.usercode.runtime.UserCodeException;

/** Finds the newest usable save for the Continue button, and resumes it. */
public final class SaveLoader {
    private final Path home;
    private final Consumer<String> notices;
    private final Set<Path> reported = new HashSet<>();
    private final Set<Path> needingOtherClasses = new HashSet<>();

    /** {@code notices} gets one message for each save that is skipped. */
    public SaveLoader(Path home, Consumer<String> notices) {
        this.home = home;
        this.notices = notices;
    }

    /** Verifies the file's checksums, but loads no level and restores no world. */
    public Optional<ContinueOffer> findOffer() {
        return new SaveFolder(home)
                .unlockedSaves().stream()
                        .filter(file -> !needingOtherClasses.contains(file))
                        .flatMap(file -> readOrReport(file, recording -> ContinueOffer.of(file, recording)).stream())
                        .findFirst();
    }

    /**
     * Continues in a new save file, so the offered one remains as a fallback. Buttons that were held are still held.
     *
     * @param nextLevel picks the level that follows a finished one
     * @return empty, after a notice, if the save is damaged or gone. Call {@link #findOffer} again then
     */
    public Optional<PlaySession> resume(ContinueOffer offer, UnaryOperator<Level> nextLevel) {
        return readOrReport(offer.file(), SaveRestorer::new)
                .map(restorer -> restorer.startSession(home, nextLevel, notices));
    }

    private <T> Optional<T> readOrReport(Path file, Function<Recording, T> reader) {
        try {
            if (RecordingSummary.isFromNewerGame(file)) {
                report(file, "is from a newer Patternkeep, and was not changed");
                return Optional.empty();
            }
            return Optional.of(reader.apply(Recording.read(file)));
        } catch (IOException e) {
            report(file, "cannot be read");
        } catch (BadInputException damage) {
            if (damage instanceof UserCodeException) {
                // The error is in the user's class. The save opens again once that is mended.
                notices.accept("The save cannot be opened until this is fixed: " + damage.getMessage());
            } else if (damage.getCause() instanceof SnapshotClassMismatchException missing) {
                report(file, "cannot be opened, and was not changed: " + missing.getMessage());
                needingOtherClasses.add(file);
            } else {
                report(file, "is damaged: " + damage.reason() + renameDamaged(file));
            }
        }
        return Optional.empty();
    }

    private static String renameDamaged(Path file) {
        try {
            return ". It is kept as " + FileBackup.move(file).getFileName();
        } catch (IOException e) {
            return "";
        }
    }

    private void report(Path file, String what) {
        if (reported.add(file)) {
            notices.accept(PrintableText.escape("The save " + file.getFileName() + " " + what + "."));
        }
    }
}
