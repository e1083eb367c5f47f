package patternkeep.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.creatures.Recruit;
import patternkeep.rules.levels.Quest;
import patternkeep.rules.world.Item;
import patternkeep.rules.world.ItemKind;
import patternkeep.rules.world.World;
import patternkeep.tools.levels.Level;
import patternkeep.tools.levels.Levels;
import patternkeep.tools.saves.Play;

class CampaignIT extends WindowTest {
    /** Leaves a save of level 1 in which the fighter stands just before the exit, with an archer in the way. */
    private void saveBeforeTheExit() {
        Level level = Levels.builtIn(1);
        Quest quest = new Quest(level.plan(), 1);
        World world = quest.world();
        Item exit = world.items().stream()
                .filter(item -> item.kind() == ItemKind.EXIT)
                .findFirst()
                .orElseThrow();
        world.roster().all().stream().skip(1).forEach(foe -> world.combat().hit(foe, 9999));
        quest.player().body().placeAt(exit.x() - 4, exit.y());
        world.spawn(Recruit.of(Kind.ARCHER, exit.x() - 2, exit.y()));
        Play.begin(home, level, quest, notice -> {}).close();
    }

    @Test
    void aWinLeadsThroughTheSummaryTheLensAndABoonToTheNextLevelWhichOutlivesTheGame() throws IOException {
        saveBeforeTheExit();
        try (RunningGame game = RunningGame.start(display, home)) {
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
            click(game, "Go on", "^page upgrade");
            keys(game, "Right Return", "^began The armoury");
            game.await("^page play");
            keys(game, "Escape", "^page pause");
            choose(game, "Restart level", "^page play");
            keys(game, "Escape", "^page pause");
            choose(game, "Quit to title", "^page title");
            assertThat(game.count("Exception")).isZero();
        }
        try (RunningGame game = RunningGame.start(display, home)) {
            game.await("^focus Continue: Continue The armoury");
            game.await("^page title");
            choose(game, "Levels", "^levels pictured 1");
            keys(game, "Escape", "^page title");
            choose(game, "Continue", "^continued at \\d+ with a fighter of level 2");
        }
    }

    @Test
    void aSavedMapIsReloadedUnderThePausePageAndAFaultyOneIsNot() throws IOException {
        try (RunningGame game = play(new Corridor())) {
            display.send("keydown d");
            game.awaitX(x -> x > 12);
            display.send("keyup d");
            keys(game, "Escape", "^page pause");

            new Corridor().with("gem", 999).saveIn(home);
            game.await("^notice .*corridor.tmx:\\d+:\\d+: the gem is outside the map");
            new Corridor().with("shotgun", 20).saveIn(home);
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
