package patternkeep.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import patternkeep.registry.DefaultParticipantNames;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.creatures.CreatureStats;
import patternkeep.rules.stats.Modifier;
import patternkeep.rules.stats.Stat;
import patternkeep.rules.stats.StatQuery;

class StatsTest {
    private final PlayFixture stage = PlayFixture.arena();
    private final Creature goblin = stage.spawn(CreatureKind.GOBLIN, 5);

    private Subscription modify(Creature creature, String name) {
        return stage.world()
                .broker()
                .subscribe(stage.world().newId(), creature.id(), PlayFixture.create(Modifier.class, name));
    }

    private static String stats(Creature creature) {
        return creature.stats().attack() + "/" + creature.stats().defense();
    }

    @Test
    void bonusLastsUntilItsSubscriptionIsClosed() {
        assertThat(stats(goblin)).isEqualTo("2/2");
        Subscription doubled = modify(goblin, "double-attack");
        modify(goblin, "increase-defense");
        assertThat(stats(goblin)).isEqualTo("4/5");
        doubled.close();
        doubled.close();
        assertThat(stats(goblin)).isEqualTo("2/5");
    }

    @Test
    void noBonusesFirstSilencesThemAllUntilItLeaves() {
        Subscription curse = modify(goblin, "no-bonuses");
        modify(goblin, "double-attack");
        modify(goblin, "increase-defense");
        assertThat(stats(goblin)).isEqualTo("2/2");
        curse.close();
        assertThat(stats(goblin)).isEqualTo("4/5");
    }

    @Test
    void modifiersAnswerInTheOrderInWhichTheyCame() {
        modify(goblin, "double-attack");
        modify(goblin, "no-bonuses");
        modify(goblin, "increase-defense");
        assertThat(stats(goblin)).isEqualTo("4/2");
        assertThat(goblin.stats().effectiveModifiers(Stat.ATTACK))
                .extracting(modifier -> DefaultParticipantNames.idOf(modifier.getClass()))
                .containsExactly("double-attack", "no-bonuses");
    }

    @Test
    void twoGoblinsNeverShareAModifier() {
        Creature twin = stage.spawn(CreatureKind.GOBLIN, 6);
        modify(goblin, "double-attack");
        assertThat(stats(twin)).isEqualTo("2/2");
    }

    @Test
    void queryReachesNoModifierOfAnotherCreature() {
        Counter counter = new Counter();
        for (int i = 0; i < 100; i++) {
            stage.world()
                    .broker()
                    .subscribe(
                            stage.world().newId(),
                            stage.spawn(CreatureKind.GOBLIN, i).id(),
                            counter);
        }
        stage.world().broker().subscribe(stage.world().newId(), goblin.id(), counter);
        goblin.stats().attack();
        assertThat(counter.answers).isEqualTo(1);
    }

    @Test
    void pileOfBonusesOverflowsNeitherAttackNorDamage() {
        for (int i = 0; i < 40; i++) {
            modify(stage.hero(), "double-attack");
        }
        stage.tap("mouse-left").tick(20);
        assertThat(stage.hero().stats().attack()).isEqualTo(Integer.MAX_VALUE);
        assertThat(goblin.alive()).isFalse();
    }

    @Test
    void blowIsPowerTimesAttackLessDefense() {
        modify(stage.hero(), "double-attack");
        modify(goblin, "increase-defense");
        stage.tap("mouse-left").tick(20);
        assertThat(goblin.health()).isEqualTo(19);
    }

    @Test
    void blowThatLandsCostsAtLeastOne() {
        for (int i = 0; i < 5; i++) {
            modify(goblin, "increase-defense");
        }
        stage.tap("mouse-left").tick(20);
        assertThat(goblin.health()).isEqualTo(29);
    }

    @Test
    void shamanBlessesNearbyKinOnceUntilItDies() {
        Creature shaman = stage.spawn(CreatureKind.SHAMAN, 8);
        Creature far = stage.spawn(CreatureKind.GOBLIN, 23);
        stage.tick(100);
        assertThat(List.of(stats(goblin), stats(far), stats(shaman), stats(stage.hero())))
                .containsExactly("4/5", "2/2", "2/2", "2/2");
        goblin.moveBy(-50, 0);
        stage.tick(1);
        assertThat(stats(goblin)).isEqualTo("4/5");
        stage.hit(shaman, 42);
        assertThat(stats(goblin)).isEqualTo("2/2");
        stage.tick(5);
        assertThat(List.of(stage.count(EffectCue.BLESS), stage.count(EffectCue.UNBLESS)))
                .containsExactly(1L, 1L);
    }

    @Test
    void eachOfTwoShamansTakesOnlyItsOwnBlessingAlong() {
        Creature first = stage.spawn(CreatureKind.SHAMAN, 8);
        Creature second = stage.spawn(CreatureKind.SHAMAN, 9);
        stage.tick(1);
        assertThat(stats(goblin)).isEqualTo("8/8");
        stage.hit(first, 42);
        assertThat(stats(goblin)).isEqualTo("4/5");
        second.chain().hit(42);
        stage.tick(1);
        assertThat(stats(goblin)).isEqualTo("2/2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pit", "spikes"})
    void blessingEndsWhenAHazardTakesTheShaman(String hazard) {
        PlayFixture keep = PlayFixture.of("@#.g.#s#^#.\n##########.");
        Creature shaman = keep.world().roster().all().get(2);
        assertThat(stats(keep.enemy())).isEqualTo("4/5");
        shaman.moveBy(hazard.equals("pit") ? 4 : 2, 0);
        keep.until(() -> !shaman.alive());
        assertThat(stats(keep.enemy())).isEqualTo("2/2");
    }

    private static final class Counter implements Modifier {
        private int answers;

        @Override
        public void answer(StatQuery query) {
            answers++;
        }
    }

    @Test
    void eachStatHasItsOwnBase() {
        CreatureStats stats = new CreatureStats(goblin.id(), 3, 7, stage.world().broker());
        assertThat(List.of(stats.base(Stat.ATTACK), stats.base(Stat.DEFENSE))).containsExactly(3, 7);
    }
}
