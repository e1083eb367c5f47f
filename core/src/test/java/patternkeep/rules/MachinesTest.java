package patternkeep.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.machines.FlameVent;
import patternkeep.rules.machines.SawBlade;
import patternkeep.rules.physics.LiftPlatform;
import patternkeep.rules.physics.MachineMovementPath;
import patternkeep.rules.physics.TileType;
import patternkeep.rules.physics.Zone;

class MachinesTest {
    private final TestLevelBuilder yard = new TestLevelBuilder();

    @ParameterizedTest
    @CsvSource({"10, 0", "0, 9", "8, 6"})
    void aLiftCarriesItsRiderThereAndBack(double right, double up) {
        MachineMovementPath track = new MachineMovementPath(5, 3, right, up, 240, 0);
        yard.lifts.add(new LiftPlatform(track, 3));
        PlayFixture stage = yard.open();
        stage.hero().moveBy(0, 2.1);
        stage.land();
        for (int tick = 0; tick < 500; tick++) {
            stage.tick(1);
            assertThat(stage.body().onGround()).isTrue();
            assertThat(stage.body().x()).isCloseTo(track.x(stage.world().ticks()), within(1e-6));
            assertThat(stage.body().y()).isCloseTo(track.y(stage.world().ticks()), within(1e-6));
        }
    }

    @Test
    void aJumpPassesUpThroughALiftAndADiveDownThroughIt() {
        yard.lifts.add(new LiftPlatform(new MachineMovementPath(5, 3, 0, 0, 240, 0), 3));
        PlayFixture stage = yard.open();
        stage.hold("space", 20).land();
        assertThat(stage.body().y()).isEqualTo(3);
        stage.tap("space").tick(2).tap("left-shift").land();
        assertThat(stage.body().y()).isEqualTo(1);
    }

    @Test
    void aLiftPushesNobodyIntoAWallOrACeiling() {
        yard.lifts.add(new LiftPlatform(new MachineMovementPath(5, 1, 0, 10, 240, 0), 3));
        IntStream.range(0, 10).forEach(column -> yard.tiles.set(column, 6, TileType.SOLID));
        PlayFixture stage = yard.open();
        double highest = 0;
        for (int tick = 0; tick < 240; tick++) {
            highest = Math.max(highest, stage.tick(1).body().y() + stage.body().height());
        }
        assertThat(highest).isBetween(5.9, 6.0);
    }

    @Test
    void aVentSmouldersBeforeItBurnsAndSparesEnemies() {
        FlameVent vent = new FlameVent(5, 1, 4, 180, 0);
        yard.vents.add(vent);
        PlayFixture stage = yard.with(CreatureKind.BOT, 5, 1).open();
        stage.until(() -> vent.smoulders(stage.world().ticks()));
        assertThat(stage.until(() -> stage.hero().health() < 100)).isEqualTo(FlameVent.SMOULDER_TICKS);
        assertThat(stage.hero().health()).isEqualTo(84);
        assertThat(stage.enemy().health()).isEqualTo(100);
    }

    @Test
    void aBladeCutsOnceAndThrowsItsVictim() {
        yard.blades.add(new SawBlade(new MachineMovementPath(12, 1.75, -10, 0, 300, 0)));
        PlayFixture stage = yard.open();
        stage.until(() -> stage.hero().health() < 100);
        assertThat(stage.stance()).isEqualTo("jumping");
        assertThat(stage.tick(40).hero().health()).isEqualTo(80);
    }

    @Test
    void aJamSealsTheSecondarySlotButNotItsMode() {
        yard.jams.add(new Zone(0, 0, 8, 9));
        PlayFixture stage = yard.open();
        stage.tap("mouse-right").tick(5);
        assertThat(stage.hero().trigger().launchedCount()).isZero();
        stage.tap("f").tap("mouse-left").tick(1);
        assertThat(stage.hero().trigger().lastMode()).isEqualTo("blast");
        stage.hold("d", 70).tap("mouse-right").tick(1);
        assertThat(stage.hero().trigger().lastMode()).isEqualTo("normal");
    }

    @Test
    void aBladeSparesWhoeverStaysClearAndThrowsTheOthersBack() {
        yard.blades.add(new SawBlade(new MachineMovementPath(9, 1.75, 0, 0, 300, 0)));
        PlayFixture stage = yard.open();
        assertThat(stage.tick(60).hero().health()).isEqualTo(100);
        stage.press("d").until(() -> stage.hero().health() < 100);
        assertThat(stage.body().x()).isBetween(7.9, 8.3);
        assertThat(stage.body().speedX()).isEqualTo(-7);
    }

    @ParameterizedTest
    @CsvSource({"15, 1", "40, 0"})
    void aVentIsHeardOnceAsItLightsIfItIsNear(double x, int cues) {
        yard.vents.add(new FlameVent(x, 1, 4, 180, 0));
        assertThat(yard.open().tick(178).count(EffectCue.FLAME)).isEqualTo(cues);
    }
}
