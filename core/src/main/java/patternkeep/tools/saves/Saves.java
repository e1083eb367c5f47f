package patternkeep.tools.saves;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import patternkeep.tools.levels.Level;
import patternkeep.tools.storage.Aside;
import patternkeep.tools.tape.Tape;
import patternkeep.tools.tape.TapeLabel;
import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.Printable;

/** Continue: finds the newest save that can be used, and goes on with it. */
public final class Saves {
    private final Path home;
    private final Consumer<String> notices;
    private final Set<Path> reported = new HashSet<>();

    /** {@code notices} hears of each save that is passed over, once. */
    public Saves(Path home, Consumer<String> notices) {
        this.home = home;
        this.notices = notices;
    }

    /** Checks the file's checksums, but reads no level and restores no world. */
    public Optional<Offer> offer() {
        return new SaveFolder(home)
                .idle().stream()
                        .flatMap(file -> use(file, tape -> Offer.of(file, tape)).stream())
                        .findFirst();
    }

    /**
     * Goes on in a new save, so the offered one stays to fall back on. Buttons that were held are still held.
     *
     * @param nextLevel picks the level after one that was finished
     * @return empty, after a notice, if the save turned out to be damaged or gone; ask for another offer then
     */
    public Optional<Play> resume(Offer offer, UnaryOperator<Level> nextLevel) {
        return use(offer.file(), Revival::new).map(revival -> revival.play(home, nextLevel, notices));
    }

    private <T> Optional<T> use(Path file, Function<Tape, T> reader) {
        try {
            if (TapeLabel.isNewer(file)) {
                report(file, "is from a newer Patternkeep, and is left as it is");
                return Optional.empty();
            }
            return Optional.of(reader.apply(Tape.read(file)));
        } catch (IOException e) {
            report(file, "cannot be read");
        } catch (BadInput damage) {
            report(file, "is damaged: " + damage.reason() + putAside(file));
        }
        return Optional.empty();
    }

    private static String putAside(Path file) {
        try {
            return ". It is kept as " + Aside.move(file).getFileName();
        } catch (IOException e) {
            return "";
        }
    }

    private void report(Path file, String what) {
        if (reported.add(file)) {
            notices.accept(Printable.of("The save " + file.getFileName() + " " + what + "."));
        }
    }
}
