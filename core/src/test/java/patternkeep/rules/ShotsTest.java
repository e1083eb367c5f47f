package patternkeep.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patternkeep.rules.combat.Shot;
import patternkeep.rules.commands.AimAt;
import patternkeep.rules.commands.AssignMode;
import patternkeep.rules.commands.TakeBoon;
import patternkeep.rules.commands.TakeUpgrade;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.effects.Cue;
import patternkeep.rules.upgrades.Boon;
import patternkeep.rules.upgrades.Progress;
import patternkeep.rules.upgrades.Totals;
import patternkeep.rules.weapons.Arsenal;
import patternkeep.rules.weapons.Projectile;
import patternkeep.rules.weapons.Slot;
import patternkeep.rules.weapons.Trigger;
import patternkeep.rules.weapons.WeaponKind;

class ShotsTest {
    private final Stage stage = Stage.arena();
    private final Progress progress = stage.hero().progress();

    private Shot fire(WeaponKind weapon, String mode) {
        progress.equip(weapon);
        stage.controls.send(new AssignMode(weapon, Slot.PRIMARY, mode));
        return stage.tap("mouse-left").world().shots().get(0);
    }

    @ParameterizedTest
    @CsvSource({"PLASMA, normal, 19", "PLASMA, blast, 13", "SHOTGUN, single, 7", "WAND, spark, 15", "WAND, nova, 6"})
    void aShotIsSpentAtItsRange(WeaponKind weapon, String mode, double range) {
        Shot shot = fire(weapon, mode);

        stage.until(() -> stage.world().shots().isEmpty());

        assertThat(shot.x()).isBetween(range, range + 0.25);
        assertThat(stage.count(Cue.EXPLOSION)).isEqualTo(mode.equals("blast") ? 1 : 0);
        assertThat(weapon.look()).isEqualTo(weapon);
    }

    @Test
    void aShotLeavesTheBarrelAtOnceAndThenKeepsItsSpeed() {
        stage.controls.send(new AimAt(30));

        Shot orb = fire(WeaponKind.PLASMA, "blast");
        assertThat(orb.flown()).isCloseTo(1, within(1e-9));
        stage.tick(4);

        assertThat(new double[] {orb.x(), orb.y()})
                .containsExactly(new double[] {Math.sqrt(3), 1.085 + 1}, within(1e-9));
        assertThat(orb).returns(stage.hero().id(), Shot::owner).returns(false, Shot::strong);
    }

    @ParameterizedTest
    @CsvSource({"dual, 86 94", "triple, 82 90 98"})
    void pelletsSpreadEightDegreesApartRoundTheAim(String mode, String degrees) {
        stage.world().tick(List.of(new TakeUpgrade(), new TakeUpgrade(), new AimAt(90)));

        fire(WeaponKind.SHOTGUN, mode);

        assertThat(stage.world().shots())
                .extracting(shot -> "" + shot.degrees())
                .containsExactly(degrees.split(" "));
    }

    @ParameterizedTest
    @CsvSource({
        "EDGE, SHOTGUN, single, 15, 7, 26, 1", "HASTE, SHOTGUN, single, 11, 7, 18, 1",
                "VIGOUR, SHOTGUN, single, 11, 8, 26, 1",
        "EDGE, WAND, nova, 9, 6, 55, 12", "HASTE, WAND, nova, 7, 6, 42, 12", "VIGOUR, WAND, nova, 7, 6, 55, 14",
        "EDGE, PLASMA, blast, 13, 13, 60, 1", "HASTE, PLASMA, blast, 9, 13, 43, 1"
    })
    void twoRanksOfABoonShowInTheNextVolley(
            Boon boon, WeaponKind weapon, String mode, int power, double range, int cooldown, int count) {
        fire(weapon, mode);
        stage.tick(90).world().tick(List.of(new TakeBoon(boon), new TakeBoon(boon)));

        assertThat(fire(weapon, mode).projectile())
                .returns(power, Projectile::power)
                .returns(range, Projectile::range);
        assertThat(stage.hero().trigger().cooldownTicks()).isEqualTo(cooldown);
        assertThat(stage.world().shots()).hasSize(count);
    }

    @ParameterizedTest
    @CsvSource({"SHOTGUN, dual, 2", "WAND, nova, 14"})
    void aNewLevelShowsInAWeaponThatWasAlreadyInUse(WeaponKind weapon, String mode, int count) {
        progress.equip(weapon);
        stage.tap("mouse-right").tick(90).world().execute(new TakeUpgrade());

        fire(weapon, mode);

        assertThat(stage.world().shots()).hasSize(count);
    }

    @Test
    void aNovaHasSeventyTwoEmbersAtMost() {
        IntStream.range(1, 50).forEach(level -> progress.levelUp());

        fire(WeaponKind.WAND, "nova");

        assertThat(stage.world().shots()).hasSize(72);
    }

    @Test
    void theLimitOfThreeBlowsIsForOneTick() {
        Creature banner = stage.spawn(Kind.BANNER, 3);

        stage.hold("mouse-left", 60).tick(20);

        assertThat(banner.health()).isEqualTo(70 - 5 * 6);
    }

    @ParameterizedTest
    @CsvSource({"BOT, 6", "KNIGHT, 0", "BANNER, 0"})
    void aBlowThrowsBackOnlyWhatWalksLightly(Kind kind, double speed) {
        Creature target = stage.spawn(kind, 3);

        stage.tap("mouse-left").until(() -> target.health() < kind.health());

        assertThat(target.body().speedX()).isEqualTo(speed);
        assertThat(target.fighter().legs().staggered()).isEqualTo(kind != Kind.BANNER);
    }

    @Test
    void aSlamThrowsItsVictimsOutwardsFromWhereItLands() {
        stage.hero().shift(50, 0);
        List<Creature> bots =
                List.of(stage.spawn(Kind.BOT, 47.1), stage.spawn(Kind.BOT, 52.9), stage.spawn(Kind.BOT, 53));

        stage.tap("space").tap("left-shift").land();

        assertThat(bots).extracting(bot -> bot.body().speedX()).containsExactly(-6.0, 6.0, 0.0);
    }

    @Test
    void theLaterOfTwoPulledSlotsGoesFirstAndTheOtherTakesOverWhenItIsReleased() {
        stage.press("mouse-right").press("mouse-left").tick(20);
        assertThat(stage.hero().trigger()).returns("normal", Trigger::lastMode).returns(2L, Trigger::launched);

        stage.release("mouse-left").tick(10);
        assertThat(stage.hero().trigger()).returns("blast", Trigger::lastMode).returns(3L, Trigger::launched);
    }

    @Test
    void bareHandsFireNothing() {
        Arsenal none = stage.spawn(Kind.BOT, 3).arsenal();

        none.cycle(1);

        assertThat(none.held()).isEmpty();
        assertThat(none.modeIn(Slot.PRIMARY).isLocked()).isTrue();
        assertThatExceptionOfType(NoSuchElementException.class).isThrownBy(none.iterator()::next);
    }

    @Test
    void totalsAddUpOverTheLevelsAndSurviveACopy() {
        progress.tally(new Totals(1, 600, 20, 2, 5));
        progress.tally(new Totals(1, 900, 10, 1, 4));

        assertThat(progress.copy().totals()).isEqualTo(new Totals(2, 1500, 30, 3, 9));
    }
}
