package patternkeep.lens;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.OptionalInt;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import patternkeep.lens.events.LensEvent;
import patternkeep.lens.trace.SequenceDiagramArrow;
import patternkeep.rules.DesignPattern;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.effects.SoundObserver;
import patternkeep.rules.levels.LevelRunner;
import patternkeep.rules.physics.Zone;

class WhatIfTest {
    private final RecordedGameFixture play = RecordedGameFixture.goblinHitThroughTwoShields();
    private final EventHistory history = play.history();
    private final LensEvent hit = history.latestImportantEvent().orElseThrow();
    private final CreaturePatternObjects hero = CreaturePatternObjects.of(play.world(), 1);
    private final CreaturePatternObjects goblin = CreaturePatternObjects.of(play.world(), 2);

    private static Creature heroOf(LevelRunner levelRunner) {
        return levelRunner.world().roster().player().orElseThrow();
    }

    @Test
    void withoutAShieldMoreGetsThroughAndPlayCanGoOn() {
        WhatIfResult whatIf = history.whatIf(
                hit,
                copy -> heroOf(copy).chain().takeOff(hero.chain().get(1).id().orElseThrow()));
        assertThat(whatIf.originalDescription()).isEqualTo("Goblin hit you for 30; 15 got through");
        assertThat(whatIf.alternativeDescription()).isEqualTo("Goblin hit you for 30; 21 got through");
        SequenceDiagramArrow differing = whatIf.alternative()
                .orElseThrow()
                .trace()
                .folded()
                .arrows()
                .get(whatIf.firstDifference().orElseThrow());
        assertThat(differing.to().label() + " " + differing.text()).isEqualTo("Health absorb(21)");
        assertThat(play.hero().health()).isEqualTo(85);

        play.levelRunner.resume(whatIf.changedWorld());
        assertThat(play.step().hero().health()).isEqualTo(79);
        assertThat(play.checksum()).isEqualTo(whatIf.worldAfter().checksum());
    }

    @Test
    void withoutItsModifierTheSameQueryGivesTheBase() {
        int modifier = goblin.modifiers().get(0).id().orElseThrow();
        Consumer<LevelRunner> close =
                copy -> copy.world().broker().subscription(modifier).close();
        LensEvent query = history.events(DesignPattern.MEDIATOR).get(0);
        assertThat(history.whatIf(query, close).alternativeDescription())
                .isEqualTo("No modifier changed the goblin's attack of 2");
        assertThat(history.whatIf(hit, close).alternativeDescription())
                .isEqualTo("Goblin hit you for 14; 7 got through");
    }

    @Test
    void aHitThatMissesDoesNotHappen() {
        WhatIfResult whatIf = history.whatIf(hit, copy -> heroOf(copy).moveBy(-10, 0));
        assertThat(whatIf.alternative()).isEmpty();
        assertThat(whatIf.alternativeDescription()).isEqualTo("It does not happen");
        assertThat(whatIf.firstDifference()).hasValue(0);
    }

    @Test
    void changingNothingChangesNothing() {
        WhatIfResult whatIf = history.whatIf(hit, copy -> {});
        assertThat(whatIf.firstDifference()).isEmpty();
        assertThat(whatIf.changedWorld().checksum())
                .isEqualTo(history.before(hit).checksum());
        assertThat(whatIf.worldAfter().checksum()).isEqualTo(play.checksum());
    }

    @Test
    void aCreaturesPatternObjectsAreListedInOrderWithTheirIds() {
        play.hero().chain().startPowerPlay(60);
        play.hero().movementObservers().attach(9, new SoundObserver(Zone.above(3)));
        CreaturePatternObjects objects = CreaturePatternObjects.of(play.world(), 1);
        assertThat(objects.chain())
                .extracting(object -> object.id().orElse(0) + " " + object.label() + ": " + object.state())
                .containsExactly("5 Shield 30%: ", "4 Shield 30%: ", "0 PowerPlay: ", "0 Health: 85 of 100");
        assertThat(objects.observers())
                .extracting(
                        CreaturePatternObjects.PatternObject::id,
                        CreaturePatternObjects.PatternObject::label,
                        CreaturePatternObjects.PatternObject::state)
                .containsExactly(tuple(OptionalInt.of(9), "sound observer", "waiting"));
        assertThat(objects.stance().type()).isEqualTo("StandingStance");
        assertThat(objects.slots().values())
                .extracting(CreaturePatternObjects.PatternObject::label)
                .containsExactly("normal", "blast");
        assertThat(objects.modifiers()).isEmpty();
        assertThat(goblin.modifiers())
                .extracting(CreaturePatternObjects.PatternObject::label)
                .containsExactly("double-attack");
        assertThat(goblin.behaviour().map(CreaturePatternObjects.PatternObject::type))
                .contains("ChaseBehaviour");
    }
}
