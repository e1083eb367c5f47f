package patternkeep.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patternkeep.registry.ParticipantRegistry;
import patternkeep.rules.behaviour.StillBehaviour;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.creatures.CreatureSpec;
import patternkeep.rules.damage.ShieldSpec;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.levels.LevelPlan;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.rules.levelscripts.LevelOutcome;
import patternkeep.rules.physics.TileType;
import patternkeep.rules.weapons.FireSlot;

class MapLevelRunnerTest {
    private static PlayFixture corridor(String things) {
        return PlayFixture.of(things + "\n" + "#".repeat(things.length()));
    }

    @Test
    void gemPaysOnce() {
        PlayFixture stage = corridor("@.*").hold("d", 60);
        assertThat(stage.hero().progress().points()).isEqualTo(30);
        assertThat(stage.count(EffectCue.GEM)).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"50, 80", "10, 100"})
    void heartWaitsForAWoundAndHealsNoFurtherThanFull(int damage, int health) {
        PlayFixture stage = corridor("@.+").hold("d", 60);
        assertThat(stage.count(EffectCue.HEART)).isZero();
        stage.hit(stage.hero(), damage);
        assertThat(stage.tick(5).hero().health()).isEqualTo(health);
    }

    @Test
    void shieldsFoundJoinTheChain() {
        PlayFixture stage = corridor("@.O.O").hold("d", 60);
        assertThat(stage.hit(stage.hero(), 30)).isEqualTo(85);
    }

    @Test
    void powerPlayFoundLastsThirtySeconds() {
        PlayFixture stage = corridor("@.P").press("d");
        stage.until(() -> stage.count(EffectCue.POWERPLAY) == 1);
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
        PlayFixture stage = corridor("@.E...");
        stage.hit(stage.hero(), 25);
        assertThat(stage.world().outcome()).isEqualTo(LevelOutcome.PLAYING);
        stage.press("d").tick(120);
        assertThat(stage.world().outcome()).isEqualTo(LevelOutcome.WON);
        assertThat(stage.hero().progress().points()).isEqualTo(75);
        assertThat(stage.count(EffectCue.WIN)).isEqualTo(1);
    }

    @Test
    void deathLosesEvenAtTheExit() {
        PlayFixture stage = corridor("@..E");
        stage.hit(stage.hero(), 100);
        stage.hero().moveBy(3, 0);
        assertThat(stage.tick(5).world().outcome()).isEqualTo(LevelOutcome.LOST);
        assertThat(stage.count(EffectCue.WIN)).isZero();
    }

    @Test
    void retryWithoutACheckpointIsTheStartAgain() {
        PlayFixture stage = PlayFixture.of("@.*.....\n####....").hold("d", 120);
        assertThat(stage.world().outcome()).isEqualTo(LevelOutcome.LOST);
        assertThat(stage.mapRunner().hasCheckpoint()).isFalse();
        stage.mapRunner().retry();
        assertThat(stage.world().save().checksum())
                .isEqualTo(stage.mapRunner().restarted(1).world().save().checksum());
    }

    @Test
    void checkpointHealsAndRetryReturnsThereWithNoButtonHeld() {
        PlayFixture stage = PlayFixture.of("@.*.C...*.....\n##########....");
        stage.hit(stage.hero(), 40);
        stage.hold("d", 180);
        assertThat(stage.world().outcome()).isEqualTo(LevelOutcome.LOST);
        stage.mapRunner().retry();
        stage.levelRunner.advance(List.of());
        assertThat(stage.hero().fighter().locomotion().heading()).isZero();
        assertThat(stage.body().x()).isBetween(3.4, 4.5);
        assertThat(stage.hero().health()).isEqualTo(100);
        assertThat(stage.hero().progress().points()).isEqualTo(30);
        assertThat(stage.world().outcome()).isEqualTo(LevelOutcome.PLAYING);
    }

    @Test
    void checkpointCannotBeJumpedOver() {
        PlayFixture stage = corridor("@...C.......");
        stage.press("d").press("space").land();
        assertThat(stage.mapRunner().hasCheckpoint()).isTrue();
    }

    @Test
    void checkpointPassedOnTheWayIntoAPitIsNoTrap() {
        PlayFixture stage = PlayFixture.of("@...C.......\n#####.......")
                .press("d")
                .press("space")
                .tick(120);
        assertThat(List.of(stage.count(EffectCue.CHECKPOINT), stage.count(EffectCue.DEATH)))
                .containsExactly(1L, 1L);
        stage.mapRunner().retry();
        assertThat(stage.tick(120).hero().alive()).isTrue();
    }

    @Test
    void rewindPutsACheckpointOutUntilItIsReachedAgain() {
        PlayFixture stage = corridor("@...C");
        Snapshot before = stage.world().save();
        stage.hold("d", 60).tick(1).levelRunner.resume(before);
        assertThat(stage.mapRunner().hasCheckpoint()).isFalse();
        stage.hero().progress().addPoints(7);
        stage.hold("d", 60).mapRunner().retry();
        assertThat(stage.hero().progress().points()).isEqualTo(7);
    }

    @Test
    void smashedStoneIsWholeInARestartedLevel() {
        PlayFixture stage = PlayFixture.of("@\n%\n#");
        stage.tap("space").tap("left-shift").land();
        assertThat(stage.world().terrain().at(0, 1)).isEqualTo(TileType.AIR);
        assertThat(stage.mapRunner().restarted(1).world().terrain().at(0, 1)).isEqualTo(TileType.CRACKED);
    }

    @Test
    void nextLevelKeepsLevelPointsAndWeaponsButNoWoundsOrShields() {
        PlayFixture stage = corridor("@.2.O.E");
        stage.hit(stage.hero(), 25);
        stage.hold("d", 60).tap("f").hero().progress().levelUp();
        MapLevelRunner next = stage.mapRunner().followedBy(TextLevels.of("@\n#"), 2);
        next.player().progress().addPoints(1_000);
        Creature veteran = next.restarted(3).player();
        assertThat(veteran.progress().level()).isEqualTo(2);
        assertThat(veteran.progress().points()).isEqualTo(275);
        assertThat(veteran.arsenal().modeIn(FireSlot.PRIMARY).name()).isEqualTo("dual");
        assertThat(veteran.arsenal().modeIn(FireSlot.PRIMARY).isLocked()).isFalse();
        assertThat(veteran.health()).isEqualTo(100);
        assertThat(veteran.chain().shields()).isEmpty();
    }

    @Test
    void aWinnerLetsGoOfItsButtons() {
        PlayFixture stage = corridor("@.E......").press("d");
        stage.until(() -> stage.world().outcome() == LevelOutcome.WON);
        assertThat(stage.hero().fighter().locomotion().heading()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"-1", "1"})
    void aGuardFacesAndWearsWhatItsPlanSays(int facing) {
        LevelPlan bare = TextLevels.of("@....\n#####");
        LevelPlan.EnemyPlacement guard = new LevelPlan.EnemyPlacement(
                CreatureSpec.of(CreatureKind.BOT, 3, 1),
                ParticipantRegistry.typeOf(StillBehaviour.class),
                facing,
                List.of(ShieldSpec.percent(50)));
        PlayFixture stage = new PlayFixture(new MapLevelRunner(
                new LevelPlan(bare.tiles(), bare.player(), List.of(guard), List.of(), List.of()), 1));
        assertThat(stage.enemy().fighter().locomotion().facing()).isEqualTo(facing);
        assertThat(stage.hit(stage.enemy(), 20)).isEqualTo(90);
    }
}
