package patternkeep.tools.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.levels.Quest;
import patternkeep.rules.physics.Body;
import patternkeep.rules.upgrades.Boon;
import patternkeep.rules.weapons.WeaponKind;
import patternkeep.rules.world.Outcome;
import patternkeep.tools.levels.Level;
import patternkeep.tools.levels.Levels;
import patternkeep.tools.replays.Replay;
import patternkeep.tools.replays.ReplayShelf;
import patternkeep.tools.saves.Play;
import patternkeep.tools.saves.Saves;
import patternkeep.tools.timeline.Courtyard;

class CampaignTest {
    @TempDir
    Path home;

    @Test
    void continueAfterAFinishedLevelLeadsToTheNextWithTheSameFighter() {
        Level first = Levels.builtIn(1);
        try (Play play = Play.begin(home, first, new Quest(first.plan(), 1), notice -> {})) {
            play.quest().world().decide(Outcome.WON);
            play.finish(play.reporter().report(), Boon.VIGOUR);
        }
        assertThat(Replay.open(new ReplayShelf(home).last()).firstDivergence()).isEmpty();

        Saves saves = new Saves(home, notice -> {});
        try (Play play =
                saves.resume(saves.offer().orElseThrow(), Campaign::after).orElseThrow()) {
            assertThat(Levels.numberOf(play.level())).contains(2);
            assertThat(play.quest().player().progress().bonusHealth()).isEqualTo(25);
        }
    }

    @Test
    void anOwnMapIsFollowedByItselfWhateverItIsCalled() throws IOException {
        Level own = Levels.open(
                Files.move(Courtyard.copyTo(home), home.resolve("1.tmx")).toString());

        assertThat(Levels.numberOf(own)).isEmpty();
        assertThat(Campaign.after(own)).isSameAs(own);
        assertThat(Campaign.endsWith(own)).isFalse();
    }

    @Test
    void aReloadKeepsTheFightersPlaceOnlyWhereThereIsRoom() {
        Level yard = Courtyard.level();
        Quest old = new Quest(yard.plan(), 1);
        Body body = old.player().body();
        double startX = body.x();
        double floor = body.y();
        old.player().progress().equip(WeaponKind.WAND);

        body.placeAt(startX + 1, floor);
        assertThat(Campaign.reloaded(yard, old, 1).player().body().x()).isEqualTo(startX + 1);
        for (double y : List.of(floor - 1, -5.0)) {
            body.placeAt(startX + 1, y);
            Creature fighter = Campaign.reloaded(yard, old, 1).player();
            assertThat(fighter.body().x()).isEqualTo(startX);
            assertThat(fighter.arsenal().find(WeaponKind.WAND)).isPresent();
        }
    }

    @Test
    void onlyTheLastLevelEndsTheCampaign() {
        Level lastButOne = Levels.builtIn(Levels.COUNT - 1);
        assertThat(Campaign.endsWith(lastButOne)).isFalse();
        assertThat(Campaign.endsWith(Campaign.after(lastButOne))).isTrue();
    }

    @Test
    void everyNumberedMapIsPartOfTheCampaign() {
        assertThat(Path.of(System.getProperty("assets.dir"), "levels")
                        .toFile()
                        .list((folder, name) -> name.matches("[0-9]+\\.tmx")))
                .as("Levels.COUNT must be the number of the last map")
                .hasSize(Levels.COUNT);
    }
}
