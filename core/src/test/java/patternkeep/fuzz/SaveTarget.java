package patternkeep.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import patternkeep.rules.upgrades.Boon;
import patternkeep.tools.saves.Play;
import patternkeep.tools.saves.Saves;
import patternkeep.tools.tape.Forger;

/** A save with its checksums put right, which Continue offers and goes on with. */
record SaveTarget(Path home) implements Target {
    @Override
    public List<byte[]> seeds() {
        return Seeds.tapes();
    }

    @Override
    public boolean feed(byte[] input) throws IOException {
        Path folder = Files.createDirectories(home.resolve("saves"));
        try (Stream<Path> earlier = Files.list(folder)) {
            earlier.forEach(file -> file.toFile().delete());
        }
        Files.write(folder.resolve("000001.save"), Forger.mended(input));
        List<String> notices = new CopyOnWriteArrayList<>();
        Saves saves = new Saves(home, notices::add);
        Optional<Play> resumed = saves.offer().flatMap(offer -> saves.resume(offer, level -> level));
        if (resumed.isPresent()) {
            try (Play play = resumed.get()) {
                Contract.play(play.quest(), play.timeline());
                play.finish(play.reporter().report(), Boon.EDGE);
            }
        }
        Contract.require(resumed.isPresent() || !notices.isEmpty(), "a save was passed over without a word");
        notices.forEach(Contract::requirePrintable);
        return resumed.isPresent();
    }
}
