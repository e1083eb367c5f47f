package patternkeep.replay;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import patternkeep.campaign.saves.PlaySession;
import patternkeep.level.Level;
import patternkeep.replay.timeline.RandomInputPlayer;
import patternkeep.replay.timeline.YardTestLevel;
import patternkeep.rules.RulesVersion;
import patternkeep.rules.TickRate;
import patternkeep.rules.commands.LevelUpCommand;
import patternkeep.rules.levels.MapLevelRunner;

/** Records the sample files for the current rules version, into the folder given as its argument. */
public final class SampleRecordings {
    private static final int STEPS = 15 * TickRate.PER_SECOND;

    private SampleRecordings() {}

    public static void main(String[] arguments) throws IOException {
        Path target = Path.of(arguments[0]);
        Path home = Files.createTempDirectory("samples");
        Level yard = YardTestLevel.level();
        try (PlaySession play =
                PlaySession.begin(home, yard, new MapLevelRunner(yard.plan(), 1), System.err::println)) {
            for (int round = 0; round < 4; round++) {
                new RandomInputPlayer(round).play(play.mapRunner(), play.timeline(), STEPS);
                play.timeline().rewindTo(play.timeline().currentStep() - 45);
                play.timeline().advance(List.of(new LevelUpCommand()));
            }
            play.retry();
            new RandomInputPlayer(4).play(play.mapRunner(), play.timeline(), 20);
        }
        Files.copy(home.resolve("replays/last.replay"), target.resolve("rules-" + RulesVersion.current() + ".replay"));
        Files.copy(home.resolve("saves/000001.save"), target.resolve("rules-" + RulesVersion.current() + ".save"));
    }

    static byte[] stored(int rules, String suffix) {
        String name = "/recordings/rules-" + rules + suffix;
        try (InputStream in = SampleRecordings.class.getResourceAsStream(name)) {
            return Objects.requireNonNull(
                            in, name + " is missing; docs/contributing/recordings.md says how to record it")
                    .readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
