package patternkeep.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.stances.Stance;
import patternkeep.rules.weapons.Wand;

class StancesTest {
    private final PlayFixture stage = PlayFixture.arena();

    private void enter(String stance) {
        switch (stance) {
            case "ducking" -> stage.press("down").tick(2);
            case "jumping" -> stage.press("w").tick(8);
            case "diving" -> stage.press("w").tick(8).tap("right-shift");
            default -> {}
        }
        assertThat(stage.stance()).isEqualTo(stance);
    }

    private void dive() {
        stage.tap("space").tap("left-shift").land();
    }

    @ParameterizedTest
    @CsvSource({"standing, s, ducking", "standing, space, jumping", "jumping, left-shift, diving"})
    void allowedInputChangesTheStance(String from, String input, String to) {
        enter(from);
        assertThat(stage.tap(input).stance()).isEqualTo(to);
    }

    @ParameterizedTest
    @CsvSource({
        "standing, left-shift",
        "ducking, s",
        "ducking, space",
        "ducking, left-shift",
        "jumping, s",
        "jumping, space",
        "diving, s",
        "diving, space",
        "diving, left-shift"
    })
    void refusedInputLeavesTheSameStanceObjectInCharge(String from, String input) {
        enter(from);
        Stance before = stage.hero().fighter().stance();
        stage.events.clear();
        stage.tap(input).tick(1);
        assertThat(stage.hero().fighter().stance()).isSameAs(before);
        assertThat(stage.events).isEmpty();
    }

    @Test
    void releasingDuckStandsUp() {
        assertThat(stage.hold("s", 10).tick(1).stance()).isEqualTo("standing");
        assertThat(stage.body().height()).isEqualTo(1.75);
    }

    @ParameterizedTest
    @CsvSource({"standing, 1.75, idle", "ducking, 0.875, duck", "jumping, 1.75, jump", "diving, 1.75, tuck"})
    void eachStanceHasItsHitBoxAndAnimation(String stance, double height, String animation) {
        enter(stance);
        assertThat(stage.body().height()).isEqualTo(height);
        assertThat(stage.hero()
                        .fighter()
                        .stance()
                        .animation(stage.hero().fighter().locomotion()))
                .isEqualTo(animation);
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "20, 1"})
    void jumpLandsStandingAndOnlyAHighOneTires(int ticksHeld, int fatigue) {
        stage.hold("space", ticksHeld).land();
        assertThat(stage.stance()).isEqualTo("standing");
        assertThat(stage.stamina().fatigue()).isEqualTo(fatigue);
    }

    @Test
    void diveAddsTwoFatigueAndLandsStanding() {
        dive();
        assertThat(stage.stance()).isEqualTo("standing");
        assertThat(stage.stamina().fatigue()).isEqualTo(2);
    }

    @Test
    void diveSlamsThoseNearItsLandingOnce() {
        Creature near = stage.spawn(CreatureKind.BOT, -2);
        Creature far = stage.spawn(CreatureKind.BOT, 4);
        dive();
        stage.tick(10);
        assertThat(List.of(near.health(), far.health())).containsExactly(78, 100);
    }

    @ParameterizedTest
    @CsvSource({"standing, 0", "ducking, 10"})
    void fatigueFallsByOneASecondAndStopsAtZero(String stance, int charge) {
        dive();
        enter(stance);
        assertThat(stage.tick(57).stamina().fatigue()).isEqualTo(2);
        assertThat(stage.tick(3).stamina().fatigue()).isEqualTo(1);
        assertThat(stage.tick(600).stamina().fatigue()).isZero();
        assertThat(stage.stamina().charge()).isEqualTo(charge);
    }

    @Test
    void fiveChargeMakeStrongAndItShowsOnce() {
        stage.press("s").tick(59);
        assertThat(stage.stamina().charge()).isEqualTo(4);
        assertThat(stage.stamina().isStrong()).isFalse();
        assertThat(stage.tick(1).stamina().isStrong()).isTrue();
        assertThat(stage.tick(60).count(EffectCue.STRONG)).isEqualTo(1);
    }

    @Test
    void moreThanThreeFatigueIsNotStrong() {
        dive();
        dive();
        dive();
        stage.press("s").tick(120);
        assertThat(List.of(stage.stamina().charge(), stage.stamina().fatigue())).containsExactly(10, 4);
        assertThat(stage.stamina().isStrong()).isFalse();
        assertThat(stage.tick(60).stamina().fatigue()).isEqualTo(3);
        assertThat(stage.stamina().isStrong()).isTrue();
    }

    @Test
    void strongVolleyHasDoublePowerAndCostsTwoChargeInAll() {
        stage.hero().progress().equip(new Wand());
        stage.growStrong().tap("mouse-right");
        assertThat(stage.world().shots())
                .hasSize(12)
                .allMatch(shot -> shot.strong() && shot.projectile().power() == 14);
        assertThat(stage.stamina().charge()).isEqualTo(3);
    }

    @Test
    void leapCostsFiveCharge() {
        stage.growStrong().tap("space");
        assertThat(stage.count(EffectCue.LEAP)).isEqualTo(1);
        assertThat(stage.stamina().charge()).isZero();
    }

    @Test
    void aDiveOutOfARunGoesStraightDown() {
        stage.press("d").tick(20);
        enter("diving");
        double x = stage.body().x();
        stage.land();
        assertThat(stage.body().x()).isEqualTo(x);
    }
}
