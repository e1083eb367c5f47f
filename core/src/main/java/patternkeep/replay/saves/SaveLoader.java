package patternkeep.replay.saves;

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

/** Continue: finds the newest save that can be used, and goes on with it. */
public final class SaveLoader {
    private final Path home;
    private final Consumer<String> notices;
    private final Set<Path> reported = new HashSet<>();

    /** {@code notices} hears of each save that is passed over, once. */
    public SaveLoader(Path home, Consumer<String> notices) {
        this.home = home;
        this.notices = notices;
    }

    /** Checks the file's checksums, but reads no level and restores no world. */
    public Optional<ContinueOffer> findOffer() {
        return new SaveFolder(home)
                .unlockedSaves().stream()
                        .flatMap(file -> readOrReport(file, recording -> ContinueOffer.of(file, recording)).stream())
                        .findFirst();
    }

    /**
     * Goes on in a new save, so the offered one stays to fall back on. Buttons that were held are still held.
     *
     * @param nextLevel picks the level after one that was finished
     * @return empty, after a notice, if the save turned out to be damaged or gone; ask for another offer then
     */
    public Optional<PlaySession> resume(ContinueOffer offer, UnaryOperator<Level> nextLevel) {
        return readOrReport(offer.file(), SaveRestorer::new)
                .map(restorer -> restorer.startSession(home, nextLevel, notices));
    }

    private <T> Optional<T> readOrReport(Path file, Function<Recording, T> reader) {
        try {
            if (RecordingSummary.isFromNewerGame(file)) {
                report(file, "is from a newer Patternkeep, and is left as it is");
                return Optional.empty();
            }
            return Optional.of(reader.apply(Recording.read(file)));
        } catch (IOException e) {
            report(file, "cannot be read");
        } catch (BadInputException damage) {
            report(file, "is damaged: " + damage.reason() + renameDamaged(file));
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
