package patternkeep.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import patternkeep.campaign.saves.PlaySession;
import patternkeep.level.Level;
import patternkeep.level.LevelLoader;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.creatures.CreatureSpec;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.rules.world.Item;
import patternkeep.rules.world.ItemCategory;
import patternkeep.rules.world.World;

class CampaignIT extends WindowTestBase {
    /** Leaves a save of level 1 in which the fighter stands just before the exit, with an archer in the way. */
    private void saveBeforeTheExit() {
        Level level = LevelLoader.builtIn(1);
        MapLevelRunner mapRunner = new MapLevelRunner(level.plan(), 1);
        World world = mapRunner.world();
        Item exit = world.items().stream()
                .filter(item -> item.category() == ItemCategory.EXIT)
                .findFirst()
                .orElseThrow();
        world.roster().all().stream().skip(1).forEach(foe -> world.combat().hit(foe, 9999));
        mapRunner.player().body().placeAt(exit.x() - 4, exit.y());
        world.spawn(CreatureSpec.of(CreatureKind.ARCHER, exit.x() - 2, exit.y()));
        PlaySession.begin(home, level, mapRunner, notice -> {}).close();
    }

    @Test
    void aWinLeadsThroughTheSummaryTheLensAndABoonToTheNextLevelWhichOutlivesTheGame() throws IOException {
        saveBeforeTheExit();
        try (RunningGameProcess game = RunningGameProcess.start(display, home)) {
            game.await("^page title");
            keys(game, "Return", "^page pause");
            keys(game, "Return", "^page play");
            display.send("keydown j");
            game.await("cue=KILL");
            display.send("keyup j keydown d");
            game.await("^page summary");
            display.send("keyup d");
            assertThat(home.resolve("records.toml")).content().contains("[level.1]", "seconds = ");

            click(game, "Your best moment", "^lens event You hit the archer .* fatal");
            keys(game, "Escape", "^page summary");
            click(game, "Continue", "^page upgrade");
            keys(game, "Right Return", "^began The armoury");
            game.await("^page play");
            keys(game, "Escape", "^page pause");
            choose(game, "Restart level", "^page play");
            keys(game, "Escape", "^page pause");
            choose(game, "Quit to title", "^page title");
            assertThat(game.count("Exception")).isZero();
        }
        try (RunningGameProcess game = RunningGameProcess.start(display, home)) {
            game.await("^focus Continue: Continue The armoury");
            game.await("^page title");
            choose(game, "Levels", "^levels pictured 1");
            keys(game, "Escape", "^page title");
            choose(game, "Continue", "^continued at \\d+ with a fighter of level 2");
        }
    }

    @Test
    void aSavedMapIsReloadedUnderThePauseScreenAndAFaultyOneIsNot() throws IOException {
        try (RunningGameProcess game = play(new CorridorTestMap())) {
            display.send("keydown d");
            game.awaitX(x -> x > 12);
            display.send("keyup d");
            keys(game, "Escape", "^page pause");

            new CorridorTestMap().with("gem", 999).saveIn(home);
            game.await("^notice .*corridor.tmx:\\d+:\\d+: the gem is outside the map");
            new CorridorTestMap().with("shotgun", 20).saveIn(home);
            assertThat(Double.parseDouble(game.await("^reloaded at x (.*)").group(1)))
                    .isGreaterThan(12);
            game.await("^page pause");
            keys(game, "Return", "^page play");
            display.send("keydown d");
            game.await("cue=PICKUP");
            display.send("keyup d");
        }
    }
}
