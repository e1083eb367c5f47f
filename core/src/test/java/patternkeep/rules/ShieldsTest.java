package patternkeep.rules;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import patternkeep.registry.ParticipantRegistry;
import patternkeep.registry.ParticipantType;
import patternkeep.rules.behaviour.KeepDistanceBehaviour;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.damage.AbsorbedDamageMeter;
import patternkeep.rules.damage.FlatShield;
import patternkeep.rules.damage.GlassShield;
import patternkeep.rules.damage.Shield;
import patternkeep.rules.damage.ShieldSpec;
import patternkeep.rules.locks.LockAndBossPhaseAssignment;
import patternkeep.rules.world.ItemCategory;
import patternkeep.rules.world.ItemType;

class ShieldsTest {
    private final PlayFixture stage = PlayFixture.arena();
    private final Creature bot = stage.spawn(CreatureKind.BOT, 4);

    private void wear(Creature wearer, String kind, int strength) {
        wearer.chain().wear(stage.world().newId(), PlayFixture.create(Shield.class, kind, strength));
    }

    @Test
    void aFlatShieldSwallowsSmallHitsAndShavesLargeOnes() {
        wear(bot, "flat", 10);
        assertThat(stage.hit(bot, 8)).isEqualTo(100);
        assertThat(stage.hit(bot, 25)).isEqualTo(85);
    }

    @Test
    void orderChangesTheOutcomeAndASpinChangesTheOrder() {
        wear(bot, "flat", 10);
        wear(bot, "percent", 50);
        assertThat(stage.hit(bot, 22)).isEqualTo(99);
        assertThat(bot.chain().rotateShields()).isTrue();
        assertThat(stage.hit(bot, 22)).isEqualTo(93);
    }

    @Test
    void glassKeepsEverythingUntilItShattersAndLeaves() {
        wear(bot, "glass", 30);
        assertThat(stage.hit(bot, 20)).isEqualTo(100);
        assertThat(stage.count(EffectCue.SHATTER)).isZero();
        assertThat(stage.hit(bot, 20)).isEqualTo(90);
        assertThat(bot.chain().shields()).isEmpty();
        assertThat(stage.count(EffectCue.SHATTER)).isOne();
    }

    @Test
    void whatAMirrorSendsBackIsNotSentBackAgain() {
        wear(bot, "mirror", 50);
        wear(stage.hero(), "mirror", 50);
        stage.tap("mouse-left").tick(20);
        // The bolt is worth 6. Of the 3 that come back, the hero's own mirror keeps 1.
        assertThat(bot.health()).isEqualTo(97);
        assertThat(stage.hero().health()).isEqualTo(98);
    }

    @Test
    void aMirrorBehindAFlatShieldHasNothingToSendBack() {
        wear(bot, "mirror", 50);
        wear(bot, "flat", 6);
        stage.tap("mouse-left").tick(20);
        assertThat(bot.chain().shields().get(0).lastAbsorbed()).isEqualTo(6);
        assertThat(stage.hero().health()).isEqualTo(100);
    }

    @Test
    void anArcherWhoDiesOfItsOwnArrowEarnsItsPoints() {
        wear(stage.hero(), "mirror", 100);
        Creature archer = stage.spawn(CreatureKind.ARCHER, -8, new KeepDistanceBehaviour());
        stage.until(() -> !archer.alive());
        assertThat(stage.hero().health()).isEqualTo(100);
        assertThat(stage.hero().progress().points()).isEqualTo(CreatureKind.ARCHER.killPoints());
    }

    @Test
    void aSlamSpinsItsVictimsShields() {
        bot.moveBy(-2, 0);
        wear(bot, "flat", 10);
        wear(bot, "percent", 50);
        stage.hold("space", 10).tap("left-shift").land();
        assertThat(bot.chain().shields())
                .extracting(worn -> worn.shield().label())
                .containsExactly("flat 10", "50%");
    }

    @Test
    void aSpindleSpinsOnceForEachTouch() {
        PlayFixture yard = new TestLevelBuilder()
                .with(
                        ItemType.ofShield(ParticipantRegistry.typeOf(FlatShield.class)),
                        6.5,
                        LockAndBossPhaseAssignment.NONE)
                .with(
                        ItemType.ofShield(ParticipantRegistry.typeOf(GlassShield.class)),
                        7.5,
                        LockAndBossPhaseAssignment.NONE)
                .with(ItemCategory.SPINDLE, 12, LockAndBossPhaseAssignment.NONE)
                .open();
        yard.press("d").until(() -> yard.body().x() > 11.5);
        yard.release("d").tick(60);
        assertThat(yard.hero().chain().shields())
                .extracting(worn -> worn.shield().label())
                .containsExactly("flat 30", "glass 30");
        yard.hold("space", 20).land();
        assertThat(yard.count(EffectCue.SPIN)).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"percent", "flat", "mirror", "glass"})
    void aShieldSurvivesASnapshotWithItsWear(String kind) {
        wear(bot, kind, 40);
        stage.hit(bot, 15);
        String label = bot.chain().shields().get(0).shield().label();
        stage.levelRunner.resume(stage.world().save());
        assertThat(stage.enemy().chain().shields())
                .extracting(worn -> worn.shield().label())
                .containsExactly(label);
    }

    @Test
    void aMovedShieldMeetsHitsFromItsNewPlace() {
        wear(bot, "flat", 10);
        wear(bot, "percent", 50);
        wear(bot, "mirror", 0);
        bot.chain().move(bot.chain().shields().get(2).id(), 1);
        assertThat(bot.chain().shields())
                .extracting(worn -> worn.shield().label())
                .containsExactly("mirror 0%", "flat 10", "50%");
        assertThat(stage.hit(bot, 22)).isEqualTo(94);
    }

    @Test
    void aLoneShieldHasNothingToSpinWith() {
        wear(bot, "flat", 10);
        assertThat(bot.chain().rotateShields()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"PERCENT, 40", "MIRROR, 40", "FLAT, 20", "GLASS, 20"})
    void whatNeitherShieldNorHealthAbsorbsComesBackOutOfTheChain(String kind, int kept) {
        wear(bot, kind, 20);
        assertThat(AbsorbedDamageMeter.measureHit(bot.chain(), 200)).isEqualTo(200 - kept - 100);
        assertThat(bot.chain().shields().get(0).lastAbsorbed()).isEqualTo(kept);
    }

    @ParameterizedTest
    @CsvSource({"PERCENT, true, 30", "MIRROR, true, 30", "FLAT, false, 6", "GLASS, false, 40"})
    void aPickUpHasItsKindsUsualStrength(String kind, boolean share, int strength) {
        ParticipantType<Shield> type =
                ParticipantRegistry.find(Shield.class, kind).orElseThrow();
        assertThat(ShieldSpec.isPercentage(type)).isEqualTo(share);
        assertThat(ShieldSpec.defaultStrength(type)).isEqualTo(strength);
    }
}
