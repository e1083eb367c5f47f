package patternkeep.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patternkeep.rules.commands.AimAtCommand;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.physics.TileGrid;
import patternkeep.rules.physics.TileType;

class HazardsTest {
    @Test
    void spikesCostTwentyAndThrowUpwards() {
        PlayFixture stage = PlayFixture.of("@.^^\n####").press("d");
        stage.until(() -> stage.hero().health() < 100);
        assertThat(stage.land()).isGreaterThan(3.5);
        assertThat(stage.hero().health()).isEqualTo(80);
    }

    @Test
    void enemyPaysOnceForEachBounceOnSpikes() {
        PlayFixture stage = PlayFixture.of("@.b^\n####");
        stage.enemy().moveBy(1, 0);
        stage.tick(20);
        assertThat(stage.enemy().health()).isEqualTo(80);
    }

    @Test
    void diveThatSpikesCutShortMakesNoSlam() {
        PlayFixture stage = PlayFixture.of("@\n.\n.\n.\n.\n^\n#").tick(7).tap("left-shift");
        stage.until(() -> stage.hero().health() < 100);
        assertThat(stage.count(EffectCue.DIVE)).isEqualTo(1);
        assertThat(stage.count(EffectCue.SLAM)).isZero();
    }

    @Test
    void pitKillsThroughShieldsAndPowerPlay() {
        PlayFixture stage = PlayFixture.of("@...\n#...");
        stage.shield(stage.hero(), 100);
        stage.hero().chain().startPowerPlay(600);
        stage.press("d").tick(90);
        assertThat(stage.hero().alive()).isFalse();
        assertThat(stage.count(EffectCue.DEATH)).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"0, 3, 3.4", "180, -3, -3.4"})
    void blowKnocksItsTargetAway(int aim, double from, double to) {
        PlayFixture stage = PlayFixture.arena();
        Creature bot = stage.spawn(CreatureKind.BOT, from);
        stage.controls.send(new AimAtCommand(aim));
        stage.tap("mouse-left").tick(40);
        assertThat(bot.body().x()).isCloseTo(to, within(0.1));
    }

    @Test
    void woundedPlayerIsSparedForFiftyTicks() {
        PlayFixture stage = PlayFixture.of("#\n.\n@\n#");
        ((TileGrid) stage.world().terrain()).set(0, 1, TileType.SPIKES);
        assertThat(stage.tick(1).hero().health()).isEqualTo(80);
        assertThat(stage.until(() -> stage.hero().health() < 80)).isEqualTo(50);
    }
}
