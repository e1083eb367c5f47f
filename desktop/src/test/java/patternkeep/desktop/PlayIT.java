package patternkeep.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class PlayIT extends WindowTestBase {
    @Test
    void theFighterRunsJumpsDivesFiresBothSlotsAndTakesAShieldedHit() throws IOException {
        CorridorTestMap corridor = new CorridorTestMap()
                .with("shield", 13, "percent", "50")
                .with("goblin", 45, "behaviour", "chase", "health", "900");
        try (RunningGameProcess game = play(corridor)) {
            keys(game, "space", "cue=JUMP");
            game.await("cue=LAND");
            display.send("keydown space key Shift_L keyup space");
            game.await("cue=DIVE");
            game.await("cue=SLAM");

            display.send("mousemove 1200 100 mousedown 1");
            game.await("Fired\\[mode=normal, creature=1,");
            display.send("mouseup 1 mousedown 3");
            game.await("Fired\\[mode=blast, creature=1,");
            display.send("mouseup 3 keydown d");
            game.await("cue=PICKUP");
            game.awaitX(x -> x > 31);
            display.send("keyup d");

            // A spear does 8 × 2 − 2, and the shield keeps half.
            game.await("Struck\\[damage=14, lost=7, creature=1,");
        }
    }

    @Test
    void shotsGoWhereTheMousePoints() throws IOException {
        try (RunningGameProcess game = play(new CorridorTestMap().with("bot", 3))) {
            display.send("mousemove 2 495 mousedown 1");
            game.await("Struck\\[damage=6, lost=6, creature=2,");
        }
    }

    @Test
    void theTitleLeadsToLevelOneToThePauseMenuAndBack() throws IOException {
        try (RunningGameProcess game = RunningGameProcess.start(display, home)) {
            game.await("^page title");
            assertThat(display.send("search --name ^Patternkeep$")).isNotEmpty();
            keys(game, "Return", "^page play");
            double start = game.awaitX();
            display.send("keydown d");
            game.awaitX(x -> x > start + 3);
            display.send("keyup d");
            keys(game, "Escape", "^page pause");
            choose(game, "Swap fire modes", "cue=SWAP");
            keys(game, "Escape", "^page play");
            display.send("keydown j");
            game.await("Fired\\[mode=blast, creature=1,");
            display.send("keyup j");
            keys(game, "Escape", "^page pause");
            choose(game, "Quit to title", "^page title");
            choose(game, "Quit");
            assertThat(game.awaitExit()).isZero();
            assertThat(game.count("Exception")).isZero();
        }
    }

    @Test
    void aDeathLeadsBackToTheCheckpoint() throws IOException {
        CorridorTestMap corridor =
                new CorridorTestMap().with("checkpoint", 14).with("goblin", 40, "behaviour", "chase", "attack", "99");
        try (RunningGameProcess game = play(corridor)) {
            display.send("keydown d");
            game.await("cue=CHECKPOINT");
            game.awaitX(x -> x > 26);
            display.send("keyup d");
            game.await("^page death");
            keys(game, "Return", "^page play");
            game.awaitTicks(30);
            assertThat(game.awaitX()).isBetween(12.0, 15.0);

            display.send("keydown a");
            game.awaitX(x -> x < 10);
            display.send("keyup a");
            keys(game, "Escape", "^page pause");
            choose(game, "Back to the checkpoint", "^page play");
            assertThat(game.awaitX()).isBetween(12.0, 15.0);
        }
    }

    @Test
    void theUpgradeUnlocksTheSecondBarrelForTheNextRun() throws IOException {
        try (RunningGameProcess game =
                play(new CorridorTestMap().with("shotgun", 10).with("exit", 14))) {
            keys(game, "k", "cue=LOCKED");
            display.send("keydown d");
            game.await("^page summary");
            display.send("keyup d");
            keys(game, "Return", "^page upgrade");
            keys(game, "Return", "^page play");
            keys(game, "k", "Fired\\[mode=dual");
        }
    }

    @Test
    void aStormOfResizesLeavesARunningGameThatRemembersItsSize() throws IOException {
        try (RunningGameProcess game = RunningGameProcess.start(display, home)) {
            game.await("^page title");
            String window = display.send("search --name ^Patternkeep$");
            StringBuilder storm = new StringBuilder();
            for (int step = 0; step < 40; step++) {
                storm.append("windowsize " + window + " " + (1270 - step * 9) + " " + (715 - step * 2) + " ");
            }
            display.send(storm + "windowsize " + window + " 900 620");
            game.await("^window 900x620");
            display.send("key Up Return");
            assertThat(game.awaitExit()).isZero();
        }
        try (RunningGameProcess game = RunningGameProcess.start(display, home)) {
            assertThat(game.await("^window (.*)").group(1)).isEqualTo("900x620");
        }
    }

    @Test
    void losingTheFocusPausesAndLetsGoOfHeldKeys() throws IOException {
        try (RunningGameProcess game = play(new CorridorTestMap())) {
            String window = display.send("search --name ^Patternkeep$");
            display.send("windowfocus --sync " + window + " keydown s");
            game.await("^tick .* ducking");
            String root = display.send("search --maxdepth 0 --name .*");
            display.send("windowfocus " + root);
            game.await("^page pause");
            // The key goes up first. Otherwise it could repeat in the menu, and move the focus there.
            display.send("mousemove 0 0 keyup s windowfocus --sync " + window);
            keys(game, "Return", "^page play");
            game.await("^tick .* standing");
        }
    }
}
