package patternkeep.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import patternkeep.campaign.saves.PlaySession;
import patternkeep.campaign.saves.SaveLoader;
import patternkeep.replay.format.HandMadeRecordings;
import patternkeep.rules.upgrades.Boon;

/** A save with repaired checksums. Continue offers it and resumes it. */
record SaveFuzzTarget(Path home) implements FuzzTarget {
    @Override
    public List<byte[]> seeds() {
        return FuzzSeeds.recordings();
    }

    @Override
    public boolean feed(byte[] input) throws IOException {
        Path folder = Files.createDirectories(home.resolve("saves"));
        try (Stream<Path> earlier = Files.list(folder)) {
            earlier.forEach(file -> file.toFile().delete());
        }
        Files.write(folder.resolve("000001.save"), HandMadeRecordings.withValidChecksums(input));
        List<String> notices = new CopyOnWriteArrayList<>();
        SaveLoader saves = new SaveLoader(home, notices::add);
        Optional<PlaySession> resumed = saves.findOffer().flatMap(offer -> saves.resume(offer, level -> level));
        if (resumed.isPresent()) {
            try (PlaySession play = resumed.get()) {
                FuzzAssertions.play(play.mapRunner(), play.timeline());
                play.finish(play.tracker().summary(), Boon.EDGE);
            }
        }
        FuzzAssertions.require(resumed.isPresent() || !notices.isEmpty(), "a save was passed over without a word");
        notices.forEach(FuzzAssertions::requirePrintable);
        return resumed.isPresent();
    }
}
