package patternkeep.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import patternkeep.campaign.saves.PlaySession;
import patternkeep.campaign.saves.SaveLoader;
import patternkeep.level.Level;
import patternkeep.level.LevelLoader;
import patternkeep.replay.ReplayFolder;
import patternkeep.replay.ReplayPlayback;
import patternkeep.replay.timeline.YardTestLevel;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.rules.levelscripts.LevelOutcome;
import patternkeep.rules.physics.Body;
import patternkeep.rules.upgrades.Boon;
import patternkeep.rules.weapons.Wand;

class CampaignTest {
    @TempDir
    Path home;

    @Test
    void continueAfterAFinishedLevelLeadsToTheNextWithTheSameFighter() {
        Level first = LevelLoader.builtIn(1);
        try (PlaySession play = PlaySession.begin(home, first, new MapLevelRunner(first.plan(), 1), notice -> {})) {
            play.mapRunner().world().setOutcome(LevelOutcome.WON);
            play.finish(play.tracker().summary(), Boon.VIGOUR);
        }
        assertThat(ReplayPlayback.open(new ReplayFolder(home).last()).firstDivergence())
                .isEmpty();

        SaveLoader saves = new SaveLoader(home, notice -> {});
        try (PlaySession play = saves.resume(saves.findOffer().orElseThrow(), Campaign::levelAfter)
                .orElseThrow()) {
            assertThat(LevelLoader.builtInNumberOf(play.level())).contains(2);
            assertThat(play.mapRunner().player().progress().bonusHealth()).isEqualTo(25);
        }
    }

    @Test
    void anOwnMapIsFollowedByItselfWhateverItIsCalled() throws IOException {
        Level own = LevelLoader.open(
                Files.move(YardTestLevel.copyTo(home), home.resolve("1.tmx")).toString());

        assertThat(LevelLoader.builtInNumberOf(own)).isEmpty();
        assertThat(Campaign.levelAfter(own)).isSameAs(own);
        assertThat(Campaign.isLastLevel(own)).isFalse();
    }

    @Test
    void aReloadKeepsTheFightersPlaceOnlyWhereThereIsRoom() {
        Level yard = YardTestLevel.level();
        MapLevelRunner old = new MapLevelRunner(yard.plan(), 1);
        Body body = old.player().body();
        double startX = body.x();
        double floor = body.y();
        old.player().progress().equip(new Wand());

        body.placeAt(startX + 1, floor);
        assertThat(Campaign.runnerAfterMapEdit(yard, old, 1).player().body().x())
                .isEqualTo(startX + 1);
        for (double y : List.of(floor - 1, -5.0)) {
            body.placeAt(startX + 1, y);
            Creature fighter = Campaign.runnerAfterMapEdit(yard, old, 1).player();
            assertThat(fighter.body().x()).isEqualTo(startX);
            assertThat(fighter.arsenal().find("wand")).isPresent();
        }
    }

    @Test
    void onlyTheLastLevelEndsTheCampaign() {
        Level lastButOne = LevelLoader.builtIn(LevelLoader.BUILT_IN_COUNT - 1);
        assertThat(Campaign.isLastLevel(lastButOne)).isFalse();
        assertThat(Campaign.isLastLevel(Campaign.levelAfter(lastButOne))).isTrue();
    }

    @Test
    void everyNumberedMapIsPartOfTheCampaign() {
        assertThat(Path.of(System.getProperty("assets.dir"), "levels")
                        .toFile()
                        .list((folder, name) -> name.matches("[0-9]+\\.tmx")))
                .as("Levels.COUNT must be the number of the last map")
                .hasSize(LevelLoader.BUILT_IN_COUNT);
    }
}
