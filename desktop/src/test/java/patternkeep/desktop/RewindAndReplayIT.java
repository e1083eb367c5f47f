package patternkeep.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class RewindAndReplayIT extends WindowTestBase {
    @Test
    void aPlayWithARewoundDeathAndAConsoleStatementReplaysAlikeOnScreenAndOnEveryJdk() throws IOException {
        CorridorTestMap corridor =
                new CorridorTestMap().with("goblin", 21, "behaviour", "chase", "attack", "99", "health", "900");
        String checksum;
        try (RunningGameProcess game = play(corridor)) {
            display.send("mousemove 20 300 mousedown 1 key space");
            game.await("^page death");
            display.send("mouseup 1 keydown r");
            game.await("^rewinding [1-9]\\d\\d");
            // The console stops time before the goblin can strike again.
            display.send("key F1 keyup r");
            game.await("^rewound to \\d+ with health 100");
            game.await("^page console");
            display.send("type shield");
            display.send("key space p l a y e r space 1 0 0 Return");
            game.await("^console changed shield player 100");
            keys(game, "Escape", "^page play");
            game.await("Struck\\[damage=\\d+, lost=0, creature=1,");
            keys(game, "Escape", "^page pause");
            choose(game, "Swap fire modes", "cue=SWAP");
            choose(game, "Quit to title", "^page title");
            checksum = game.latest("^left with checksum (\\w+)");

            choose(game, "Replays", "^page replays");
            keys(game, "Return", "^page replay$");
            click(game, "play", "^replay paused at");
            click(game, "seek", "^replay at [1-9]");
            click(game, "earlier", "^replay at 0 ");
            click(game, "speed", "^replay speed 2");
            click(game, "speed", "^replay speed 4");
            click(game, "play", "^replay playing from 0 ");
            assertThat(game.await("^replay ended at \\d+ checksum (\\w+)").group(1))
                    .isEqualTo(checksum);
            assertThat(game.count("Exception")).isZero();
        }
        for (HeadlessJarRunner jar : HeadlessJarRunner.onEveryJdk(home)) {
            HeadlessJarRunner.Result outcome = jar.call("", "replay", "replays/last.replay");
            assertThat(outcome.out()).as(jar.java() + ": " + outcome.err()).contains(checksum, "\"playing\"");
            assertThat(outcome.code()).isZero();
        }
    }

    @Test
    void aGameKilledInMidFightContinuesWithinASecondOfThatMoment() throws IOException {
        CorridorTestMap corridor =
                new CorridorTestMap().with("shield", 11).with("goblin", 20, "behaviour", "chase", "health", "900");
        int lastSeen;
        try (RunningGameProcess game = play(corridor)) {
            display.send("keydown d mousemove 20 300 mousedown 1");
            game.await("cue=PICKUP");
            display.send("keyup d");
            game.await("Struck\\[.* creature=1,");
            while (!Files.exists(home.resolve("replays/last.replay"))) {
                game.awaitX();
            }
            game.awaitTicks(30);
            lastSeen = game.kill();
        }
        display.send("mouseup 1");
        Files.delete(home.resolve("corridor.tmx"));
        try (RunningGameProcess game = RunningGameProcess.start(display, home)) {
            game.await("^focus Continue: .*interrupted at");
            game.await("^page title");
            int continued = Integer.parseInt(
                    keys(game, "Return", "^continued at (\\d+)").group(1));
            assertThat(continued).isBetween(lastSeen - 50, lastSeen + 10);
            game.await("^page pause");
            keys(game, "Return", "^page play");
            game.await("Struck\\[damage=14, lost=10, creature=1,");
            assertThat(game.count("Fired\\[mode=normal"))
                    .as("shots from the button that was down")
                    .isZero();
        }
    }
}
