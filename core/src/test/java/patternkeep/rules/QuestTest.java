package patternkeep.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patternkeep.rules.behaviour.Tactic;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.creatures.Recruit;
import patternkeep.rules.damage.ShieldDesign;
import patternkeep.rules.effects.Cue;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.levels.LevelPlan;
import patternkeep.rules.levels.Quest;
import patternkeep.rules.physics.Ground;
import patternkeep.rules.weapons.Slot;
import patternkeep.rules.world.Outcome;

class QuestTest {
    private static Stage corridor(String things) {
        return Stage.of(things + "\n" + "#".repeat(things.length()));
    }

    @Test
    void gemPaysOnce() {
        Stage stage = corridor("@.*").hold("d", 60);
        assertThat(stage.hero().progress().points()).isEqualTo(30);
        assertThat(stage.count(Cue.GEM)).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"50, 80", "10, 100"})
    void heartWaitsForAWoundAndHealsNoFurtherThanFull(int damage, int health) {
        Stage stage = corridor("@.+").hold("d", 60);
        assertThat(stage.count(Cue.HEART)).isZero();
        stage.hit(stage.hero(), damage);
        assertThat(stage.tick(5).hero().health()).isEqualTo(health);
    }

    @Test
    void shieldsFoundJoinTheChain() {
        Stage stage = corridor("@.O.O").hold("d", 60);
        assertThat(stage.hit(stage.hero(), 30)).isEqualTo(85);
    }

    @Test
    void powerPlayFoundLastsThirtySeconds() {
        Stage stage = corridor("@.P").press("d");
        stage.until(() -> stage.count(Cue.POWERPLAY) == 1);
        assertThat(stage.tick(1_799).hit(stage.hero(), 20)).isEqualTo(99);
        assertThat(stage.tick(1).hit(stage.hero(), 20)).isEqualTo(79);
    }

    @ParameterizedTest
    @CsvSource({"@.2, single", "@.3, spark", "@.3.1, normal"})
    void weaponFoundIsHeld(String things, String mode) {
        assertThat(corridor(things)
                        .hold("d", 60)
                        .tap("mouse-left")
                        .hero()
                        .trigger()
                        .lastMode())
                .isEqualTo(mode);
    }

    @Test
    void exitWinsAndPaysForTheHealthLeftOnce() {
        Stage stage = corridor("@.E...");
        stage.hit(stage.hero(), 25);
        assertThat(stage.world().outcome()).isEqualTo(Outcome.PLAYING);
        stage.press("d").tick(120);
        assertThat(stage.world().outcome()).isEqualTo(Outcome.WON);
        assertThat(stage.hero().progress().points()).isEqualTo(75);
        assertThat(stage.count(Cue.WIN)).isEqualTo(1);
    }

    @Test
    void deathLosesEvenAtTheExit() {
        Stage stage = corridor("@..E");
        stage.hit(stage.hero(), 100);
        stage.hero().shift(3, 0);
        assertThat(stage.tick(5).world().outcome()).isEqualTo(Outcome.LOST);
        assertThat(stage.count(Cue.WIN)).isZero();
    }

    @Test
    void retryWithoutACheckpointIsTheStartAgain() {
        Stage stage = Stage.of("@.*.....\n####....").hold("d", 120);
        assertThat(stage.world().outcome()).isEqualTo(Outcome.LOST);
        assertThat(stage.quest().hasCheckpoint()).isFalse();
        stage.quest().retry();
        assertThat(stage.world().save().checksum())
                .isEqualTo(stage.quest().restarted(1).world().save().checksum());
    }

    @Test
    void checkpointHealsAndRetryReturnsThereWithNoButtonHeld() {
        Stage stage = Stage.of("@.*.C...*.....\n##########....");
        stage.hit(stage.hero(), 40);
        stage.hold("d", 180);
        assertThat(stage.world().outcome()).isEqualTo(Outcome.LOST);
        stage.quest().retry();
        stage.course.advance(List.of());
        assertThat(stage.hero().fighter().legs().heading()).isZero();
        assertThat(stage.body().x()).isBetween(3.4, 4.5);
        assertThat(stage.hero().health()).isEqualTo(100);
        assertThat(stage.hero().progress().points()).isEqualTo(30);
        assertThat(stage.world().outcome()).isEqualTo(Outcome.PLAYING);
    }

    @Test
    void checkpointCannotBeJumpedOver() {
        Stage stage = corridor("@...C.......");
        stage.press("d").press("space").land();
        assertThat(stage.quest().hasCheckpoint()).isTrue();
    }

    @Test
    void checkpointPassedOnTheWayIntoAPitIsNoTrap() {
        Stage stage =
                Stage.of("@...C.......\n#####.......").press("d").press("space").tick(120);
        assertThat(List.of(stage.count(Cue.CHECKPOINT), stage.count(Cue.DEATH))).containsExactly(1L, 1L);
        stage.quest().retry();
        assertThat(stage.tick(120).hero().alive()).isTrue();
    }

    @Test
    void rewindPutsACheckpointOutUntilItIsReachedAgain() {
        Stage stage = corridor("@...C");
        Snapshot before = stage.world().save();
        stage.hold("d", 60).tick(1).course.resume(before);
        assertThat(stage.quest().hasCheckpoint()).isFalse();
        stage.hero().progress().earn(7);
        stage.hold("d", 60).quest().retry();
        assertThat(stage.hero().progress().points()).isEqualTo(7);
    }

    @Test
    void smashedStoneIsWholeInARestartedLevel() {
        Stage stage = Stage.of("@\n%\n#");
        stage.tap("space").tap("left-shift").land();
        assertThat(stage.world().terrain().at(0, 1)).isEqualTo(Ground.AIR);
        assertThat(stage.quest().restarted(1).world().terrain().at(0, 1)).isEqualTo(Ground.CRACKED);
    }

    @Test
    void nextLevelKeepsLevelPointsAndWeaponsButNoWoundsOrShields() {
        Stage stage = corridor("@.2.O.E");
        stage.hit(stage.hero(), 25);
        stage.hold("d", 60).tap("f").hero().progress().levelUp();
        Quest next = stage.quest().followedBy(Plans.of("@\n#"), 2);
        next.player().progress().earn(1_000);
        Creature veteran = next.restarted(3).player();
        assertThat(veteran.progress().level()).isEqualTo(2);
        assertThat(veteran.progress().points()).isEqualTo(275);
        assertThat(veteran.arsenal().modeIn(Slot.PRIMARY).name()).isEqualTo("dual");
        assertThat(veteran.arsenal().modeIn(Slot.PRIMARY).isLocked()).isFalse();
        assertThat(veteran.health()).isEqualTo(100);
        assertThat(veteran.chain().shields()).isEmpty();
    }

    @Test
    void aWinnerLetsGoOfItsButtons() {
        Stage stage = corridor("@.E......").press("d");
        stage.until(() -> stage.world().outcome() == Outcome.WON);
        assertThat(stage.hero().fighter().legs().heading()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"-1", "1"})
    void aGuardFacesAndWearsWhatItsPlanSays(int facing) {
        LevelPlan bare = Plans.of("@....\n#####");
        LevelPlan.Guard guard = new LevelPlan.Guard(
                Recruit.of(Kind.BOT, 3, 1), Tactic.STILL, facing, List.of(ShieldDesign.percent(50)));
        Stage stage = new Stage(
                new Quest(new LevelPlan(bare.tiles(), bare.player(), List.of(guard), List.of(), List.of()), 1));
        assertThat(stage.enemy().fighter().legs().facing()).isEqualTo(facing);
        assertThat(stage.hit(stage.enemy(), 20)).isEqualTo(90);
    }
}
