package patternkeep.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patternkeep.rules.commands.AimAt;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.effects.Cue;
import patternkeep.rules.physics.Ground;
import patternkeep.rules.physics.TileGrid;

class HazardsTest {
    @Test
    void spikesCostTwentyAndThrowUpwards() {
        Stage stage = Stage.of("@.^^\n####").press("d");
        stage.until(() -> stage.hero().health() < 100);
        assertThat(stage.land()).isGreaterThan(3.5);
        assertThat(stage.hero().health()).isEqualTo(80);
    }

    @Test
    void enemyPaysOnceForEachBounceOnSpikes() {
        Stage stage = Stage.of("@.b^\n####");
        stage.enemy().shift(1, 0);
        stage.tick(20);
        assertThat(stage.enemy().health()).isEqualTo(80);
    }

    @Test
    void diveThatSpikesCutShortMakesNoSlam() {
        Stage stage = Stage.of("@\n.\n.\n.\n.\n^\n#").tick(7).tap("left-shift");
        stage.until(() -> stage.hero().health() < 100);
        assertThat(stage.count(Cue.DIVE)).isEqualTo(1);
        assertThat(stage.count(Cue.SLAM)).isZero();
    }

    @Test
    void pitKillsThroughShieldsAndPowerPlay() {
        Stage stage = Stage.of("@...\n#...");
        stage.shield(stage.hero(), 100);
        stage.hero().chain().startPowerPlay(600);
        stage.press("d").tick(90);
        assertThat(stage.hero().alive()).isFalse();
        assertThat(stage.count(Cue.DEATH)).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"0, 3, 3.4", "180, -3, -3.4"})
    void blowKnocksItsTargetAway(int aim, double from, double to) {
        Stage stage = Stage.arena();
        Creature bot = stage.spawn(Kind.BOT, from);
        stage.controls.send(new AimAt(aim));
        stage.tap("mouse-left").tick(40);
        assertThat(bot.body().x()).isCloseTo(to, within(0.1));
    }

    @Test
    void woundedPlayerIsSparedForFiftyTicks() {
        Stage stage = Stage.of("#\n.\n@\n#");
        ((TileGrid) stage.world().terrain()).set(0, 1, Ground.SPIKES);
        assertThat(stage.tick(1).hero().health()).isEqualTo(80);
        assertThat(stage.until(() -> stage.hero().health() < 80)).isEqualTo(50);
    }
}
