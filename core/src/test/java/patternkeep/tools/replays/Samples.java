package patternkeep.tools.replays;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import patternkeep.rules.Rules;
import patternkeep.rules.Ticks;
import patternkeep.rules.commands.TakeUpgrade;
import patternkeep.rules.levels.Quest;
import patternkeep.tools.levels.Level;
import patternkeep.tools.saves.Play;
import patternkeep.tools.timeline.Courtyard;
import patternkeep.tools.timeline.Masher;

/** Records the stored samples of the current rules, into the folder that its argument names. */
public final class Samples {
    private static final int STEPS = 15 * Ticks.PER_SECOND;

    private Samples() {}

    public static void main(String[] arguments) throws IOException {
        Path target = Path.of(arguments[0]);
        Path home = Files.createTempDirectory("samples");
        Level yard = Courtyard.level();
        try (Play play = Play.begin(home, yard, new Quest(yard.plan(), 1), System.err::println)) {
            for (int round = 0; round < 4; round++) {
                new Masher(round).play(play.quest(), play.timeline(), STEPS);
                play.timeline().rewindTo(play.timeline().now() - 45);
                play.timeline().advance(List.of(new TakeUpgrade()));
            }
            play.retry();
            new Masher(4).play(play.quest(), play.timeline(), 20);
        }
        Files.copy(home.resolve("replays/last.replay"), target.resolve("rules-" + Rules.version() + ".replay"));
        Files.copy(home.resolve("saves/000001.save"), target.resolve("rules-" + Rules.version() + ".save"));
    }

    static byte[] stored(int rules, String suffix) {
        String name = "/recordings/rules-" + rules + suffix;
        try (InputStream in = Samples.class.getResourceAsStream(name)) {
            return Objects.requireNonNull(in, name + " is missing; docs/replays.md says how to record it")
                    .readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
