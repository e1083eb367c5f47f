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
import patternkeep.rules.commands.AimAtCommand;
import patternkeep.rules.commands.AssignModeCommand;
import patternkeep.rules.commands.LevelUpCommand;
import patternkeep.rules.commands.TakeBoonCommand;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.upgrades.Boon;
import patternkeep.rules.upgrades.CampaignTotals;
import patternkeep.rules.upgrades.Progress;
import patternkeep.rules.weapons.Arsenal;
import patternkeep.rules.weapons.FireSlot;
import patternkeep.rules.weapons.Projectile;
import patternkeep.rules.weapons.Weapon;
import patternkeep.rules.weapons.WeaponTrigger;

class ShotsTest {
    private final PlayFixture stage = PlayFixture.arena();
    private final Progress progress = stage.hero().progress();

    private Shot fire(String weapon, String mode) {
        progress.equip(PlayFixture.create(Weapon.class, weapon));
        stage.controls.send(new AssignModeCommand(weapon, FireSlot.PRIMARY, mode));
        return stage.tap("mouse-left").world().shots().get(0);
    }

    @ParameterizedTest
    @CsvSource({"plasma, normal, 19", "plasma, blast, 13", "shotgun, single, 7", "wand, spark, 15", "wand, nova, 6"})
    void aShotIsSpentAtItsRange(String weapon, String mode, double range) {
        Shot shot = fire(weapon, mode);

        stage.until(() -> stage.world().shots().isEmpty());

        assertThat(shot.x()).isBetween(range, range + 0.25);
        assertThat(stage.count(EffectCue.EXPLOSION)).isEqualTo(mode.equals("blast") ? 1 : 0);
        assertThat(PlayFixture.create(Weapon.class, weapon).look()).isEqualTo(weapon);
    }

    @Test
    void aShotLeavesTheBarrelAtOnceAndThenKeepsItsSpeed() {
        stage.controls.send(new AimAtCommand(30));

        Shot orb = fire("plasma", "blast");
        assertThat(orb.tilesFlown()).isCloseTo(1, within(1e-9));
        stage.tick(4);

        assertThat(new double[] {orb.x(), orb.y()})
                .containsExactly(new double[] {Math.sqrt(3), 1.085 + 1}, within(1e-9));
        assertThat(orb).returns(stage.hero().id(), Shot::shooterId).returns(false, Shot::strong);
    }

    @ParameterizedTest
    @CsvSource({"dual, 86 94", "triple, 82 90 98"})
    void pelletsSpreadEightDegreesApartRoundTheAim(String mode, String degrees) {
        stage.world().tick(List.of(new LevelUpCommand(), new LevelUpCommand(), new AimAtCommand(90)));

        fire("shotgun", mode);

        assertThat(stage.world().shots())
                .extracting(shot -> "" + shot.degrees())
                .containsExactly(degrees.split(" "));
    }

    @ParameterizedTest
    @CsvSource({
        "EDGE, shotgun, single, 15, 7, 26, 1", "HASTE, shotgun, single, 11, 7, 18, 1",
                "VIGOUR, shotgun, single, 11, 8, 26, 1",
        "EDGE, wand, nova, 9, 6, 55, 12", "HASTE, wand, nova, 7, 6, 42, 12", "VIGOUR, wand, nova, 7, 6, 55, 14",
        "EDGE, plasma, blast, 13, 13, 60, 1", "HASTE, plasma, blast, 9, 13, 43, 1"
    })
    void twoRanksOfABoonShowInTheNextVolley(
            Boon boon, String weapon, String mode, int power, double range, int cooldown, int count) {
        fire(weapon, mode);
        stage.tick(90).world().tick(List.of(new TakeBoonCommand(boon), new TakeBoonCommand(boon)));

        assertThat(fire(weapon, mode).projectile())
                .returns(power, Projectile::power)
                .returns(range, Projectile::range);
        assertThat(stage.hero().trigger().cooldownTicks()).isEqualTo(cooldown);
        assertThat(stage.world().shots()).hasSize(count);
    }

    @ParameterizedTest
    @CsvSource({"shotgun, dual, 2", "wand, nova, 14"})
    void aNewLevelShowsInAWeaponThatWasAlreadyInUse(String weapon, String mode, int count) {
        progress.equip(PlayFixture.create(Weapon.class, weapon));
        stage.tap("mouse-right").tick(90).world().execute(new LevelUpCommand());

        fire(weapon, mode);

        assertThat(stage.world().shots()).hasSize(count);
    }

    @Test
    void aNovaHasSeventyTwoEmbersAtMost() {
        IntStream.range(1, 50).forEach(level -> progress.levelUp());

        fire("wand", "nova");

        assertThat(stage.world().shots()).hasSize(72);
    }

    @Test
    void theLimitOfThreeBlowsIsForOneTick() {
        Creature banner = stage.spawn(CreatureKind.BANNER, 3);

        stage.hold("mouse-left", 60).tick(20);

        assertThat(banner.health()).isEqualTo(70 - 5 * 6);
    }

    @ParameterizedTest
    @CsvSource({"BOT, 6", "KNIGHT, 0", "BANNER, 0"})
    void aBlowThrowsBackOnlyWhatWalksLightly(CreatureKind kind, double speed) {
        Creature target = stage.spawn(kind, 3);

        stage.tap("mouse-left").until(() -> target.health() < kind.health());

        assertThat(target.body().speedX()).isEqualTo(speed);
        assertThat(target.fighter().locomotion().staggered()).isEqualTo(kind != CreatureKind.BANNER);
    }

    @Test
    void aSlamThrowsItsVictimsOutwardsFromWhereItLands() {
        stage.hero().moveBy(50, 0);
        List<Creature> bots = List.of(
                stage.spawn(CreatureKind.BOT, 47.1),
                stage.spawn(CreatureKind.BOT, 52.9),
                stage.spawn(CreatureKind.BOT, 53));

        stage.tap("space").tap("left-shift").land();

        assertThat(bots).extracting(bot -> bot.body().speedX()).containsExactly(-6.0, 6.0, 0.0);
    }

    @Test
    void theLaterOfTwoPulledSlotsGoesFirstAndTheOtherTakesOverWhenItIsReleased() {
        stage.press("mouse-right").press("mouse-left").tick(20);
        assertThat(stage.hero().trigger())
                .returns("normal", WeaponTrigger::lastMode)
                .returns(2L, WeaponTrigger::launchedCount);

        stage.release("mouse-left").tick(10);
        assertThat(stage.hero().trigger())
                .returns("blast", WeaponTrigger::lastMode)
                .returns(3L, WeaponTrigger::launchedCount);
    }

    @Test
    void bareHandsFireNothing() {
        Arsenal none = stage.spawn(CreatureKind.BOT, 3).arsenal();

        none.cycle(1);

        assertThat(none.held()).isEmpty();
        assertThat(none.modeIn(FireSlot.PRIMARY).isLocked()).isTrue();
        assertThatExceptionOfType(NoSuchElementException.class).isThrownBy(none.iterator()::next);
    }

    @Test
    void totalsAddUpOverTheLevelsAndSurviveACopy() {
        progress.addTotals(new CampaignTotals(1, 600, 20, 2, 5));
        progress.addTotals(new CampaignTotals(1, 900, 10, 1, 4));

        assertThat(progress.copy().totals()).isEqualTo(new CampaignTotals(2, 1500, 30, 3, 9));
    }
}
