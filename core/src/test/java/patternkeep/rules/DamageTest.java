package patternkeep.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.damage.AbsorbedDamageMeter;
import patternkeep.rules.damage.Percent;
import patternkeep.rules.damage.WornShield;

class DamageTest {
    private final PlayFixture stage = PlayFixture.arena();
    private final Creature hero = stage.hero();

    @Test
    void seventyPercentShieldLetsNineOfThirtyThrough() {
        stage.shield(hero, 70);
        assertThat(stage.hit(hero, 30)).isEqualTo(91);
        assertThat(stage.hit(hero, 30)).isEqualTo(82);
    }

    @Test
    void secondShieldSharesWhatTheFirstPassesOn() {
        stage.shield(hero, 30);
        assertThat(stage.hit(hero, 30)).isEqualTo(79);
        stage.shield(hero, 30);
        assertThat(stage.hit(hero, 30)).isEqualTo(64);
    }

    @ParameterizedTest
    @CsvSource({"50, 7, 96", "99, 1, 99", "0, 30, 70", "100, 30, 100", "30, 0, 100"})
    void shieldRoundsItsShareDown(int percent, int damage, int health) {
        stage.shield(hero, percent);
        assertThat(stage.hit(hero, damage)).isEqualTo(health);
    }

    @Test
    void newestShieldIsHitFirst() {
        WornShield older = stage.shield(hero, 50);
        WornShield newer = stage.shield(hero, 20);
        stage.hit(hero, 100);
        assertThat(newer.lastAbsorbed()).isEqualTo(20);
        assertThat(older.lastAbsorbed()).isEqualTo(40);
    }

    @ParameterizedTest
    @EnumSource(CreatureKind.class)
    void anyCreatureCanLoseAShieldFromTheMiddle(CreatureKind kind) {
        Creature wearer = stage.spawn(kind, 5);
        wearer.chain().health().increaseMax(40);
        stage.shield(wearer, 50);
        WornShield middle = stage.shield(wearer, 100);
        stage.shield(wearer, 50);
        wearer.chain().takeOff(middle.id());
        assertThat(wearer.health() - stage.hit(wearer, 40)).isEqualTo(10);
    }

    @Test
    void longestChainStillCarriesAHitAndTakesNoMoreShields() {
        for (int i = 0; i < 1_000; i++) {
            stage.shield(hero, 0);
        }
        assertThat(stage.hit(hero, 30)).isEqualTo(70);
        assertThatIllegalStateException().isThrownBy(() -> stage.shield(hero, 0));
    }

    @Test
    void hitAboveTheHealthKillsAndReturnsTheExcess() {
        assertThat(hero.chain().hit(30)).isZero();
        assertThat(hero.chain().hit(100)).isEqualTo(30);
        assertThat(hero.health()).isZero();
        assertThat(hero.alive()).isFalse();
    }

    @Test
    void nobodyDiesTwice() {
        stage.hit(hero, 100);
        stage.hit(hero, 100);
        assertThat(stage.count(EffectCue.DEATH)).isEqualTo(1);
    }

    @Test
    void negativeDamageAndImpossiblePercentagesAreRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> stage.hit(hero, -1));
        assertThatIllegalArgumentException().isThrownBy(() -> new Percent(-1));
        assertThatIllegalArgumentException().isThrownBy(() -> new Percent(101));
    }

    @Test
    void largestHitDoesNotOverflow() {
        stage.shield(hero, 70);
        assertThat(hero.chain().hit(Integer.MAX_VALUE)).isEqualTo(644_244_995);
    }

    @Property(tries = 200, seed = "1")
    void everyPointIsKeptLostOrReturned(
            @ForAll @IntRange int damage, @ForAll @Size(max = 8) List<@IntRange(max = 100) Integer> percents) {
        Creature bot = stage.spawn(CreatureKind.BOT, 5);
        percents.forEach(percent -> stage.shield(bot, percent));
        long returned = AbsorbedDamageMeter.measureHit(bot.chain(), damage);
        long kept = bot.chain().shields().stream()
                .mapToLong(WornShield::lastAbsorbed)
                .sum();
        assertThat(returned).isNotNegative();
        assertThat(kept + (100 - bot.health()) + returned).isEqualTo(damage);
    }

    @ParameterizedTest
    @EnumSource(names = {"PLAYER", "BOT"})
    void powerPlayMakesEachHitCostOneUntilItEnds(CreatureKind kind) {
        Creature wearer = stage.spawn(kind, 5);
        stage.hit(wearer, 8);
        assertThat(stage.hit(wearer, 4)).isEqualTo(88);
        wearer.chain().startPowerPlay(1_800);
        stage.hit(wearer, 8);
        stage.tick(1_799);
        assertThat(stage.hit(wearer, 20)).isEqualTo(86);
        stage.tick(1);
        stage.hit(wearer, 8);
        assertThat(stage.hit(wearer, 20)).isEqualTo(58);
        assertThat(stage.count(EffectCue.POWERPLAY_END)).isEqualTo(1);
    }

    @Test
    void hitThatWouldCostNothingCostsNothingInAPowerPlay() {
        hero.chain().startPowerPlay(60);
        assertThat(stage.hit(hero, 0)).isEqualTo(100);
        stage.shield(hero, 100);
        assertThat(stage.hit(hero, 30)).isEqualTo(100);
    }

    @Test
    void shieldsFromBeforeAndDuringAPowerPlayOutlastIt() {
        stage.shield(hero, 30);
        hero.chain().startPowerPlay(60);
        stage.shield(hero, 30);
        assertThat(stage.hit(hero, 30)).isEqualTo(99);
        stage.tick(60);
        assertThat(stage.hit(hero, 30)).isEqualTo(84);
    }

    @Test
    void longerOfTwoPowerPlaysHolds() {
        hero.chain().startPowerPlay(60);
        hero.chain().startPowerPlay(10);
        assertThat(hero.chain().powerPlayTicks()).isEqualTo(60);
    }
}
