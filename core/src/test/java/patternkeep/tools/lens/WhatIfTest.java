package patternkeep.tools.lens;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.OptionalInt;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import patternkeep.rules.DesignPattern;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.effects.Haunting;
import patternkeep.rules.levels.Course;
import patternkeep.rules.physics.Zone;
import patternkeep.tools.lens.marks.Mark;
import patternkeep.tools.lens.trace.Arrow;

class WhatIfTest {
    private final Play play = Play.ambush();
    private final Review review = play.review();
    private final Mark hit = review.latest().orElseThrow();
    private final Anatomy hero = Anatomy.of(play.world(), 1);
    private final Anatomy goblin = Anatomy.of(play.world(), 2);

    private static Creature heroOf(Course course) {
        return course.world().roster().player().orElseThrow();
    }

    @Test
    void withoutAShieldMoreGetsThroughAndPlayCanGoOn() {
        WhatIf whatIf = review.whatIf(
                hit,
                copy -> heroOf(copy).chain().takeOff(hero.chain().get(1).id().orElseThrow()));
        assertThat(whatIf.wordsBefore()).isEqualTo("Goblin hit you for 30; 15 got through");
        assertThat(whatIf.wordsAfter()).isEqualTo("Goblin hit you for 30; 21 got through");
        Arrow differing = whatIf.instead()
                .orElseThrow()
                .trace()
                .folded()
                .arrows()
                .get(whatIf.firstDifference().orElseThrow());
        assertThat(differing.to().label() + " " + differing.text()).isEqualTo("Health absorb(21)");
        assertThat(play.hero().health()).isEqualTo(85);

        play.course.resume(whatIf.changed());
        assertThat(play.step().hero().health()).isEqualTo(79);
        assertThat(play.checksum()).isEqualTo(whatIf.after().checksum());
    }

    @Test
    void withoutItsModifierTheSameQueryGivesTheBase() {
        int modifier = goblin.modifiers().get(0).id().orElseThrow();
        Consumer<Course> close =
                copy -> copy.world().broker().subscription(modifier).close();
        Mark query = review.marks(DesignPattern.MEDIATOR).get(0);
        assertThat(review.whatIf(query, close).wordsAfter()).isEqualTo("No modifier changed the goblin's attack of 2");
        assertThat(review.whatIf(hit, close).wordsAfter()).isEqualTo("Goblin hit you for 14; 7 got through");
    }

    @Test
    void aHitThatMissesDoesNotHappen() {
        WhatIf whatIf = review.whatIf(hit, copy -> heroOf(copy).shift(-10, 0));
        assertThat(whatIf.instead()).isEmpty();
        assertThat(whatIf.wordsAfter()).isEqualTo("It does not happen");
        assertThat(whatIf.firstDifference()).hasValue(0);
    }

    @Test
    void changingNothingChangesNothing() {
        WhatIf whatIf = review.whatIf(hit, copy -> {});
        assertThat(whatIf.firstDifference()).isEmpty();
        assertThat(whatIf.changed().checksum()).isEqualTo(review.before(hit).checksum());
        assertThat(whatIf.after().checksum()).isEqualTo(play.checksum());
    }

    @Test
    void anAnatomyListsThePatternObjectsInOrderWithTheirIds() {
        play.hero().chain().startPowerPlay(60);
        play.hero().watchers().attach(9, Haunting.SOUND, Zone.above(3));
        Anatomy anatomy = Anatomy.of(play.world(), 1);
        assertThat(anatomy.chain())
                .extracting(piece -> piece.id().orElse(0) + " " + piece.label() + ": " + piece.state())
                .containsExactly(
                        "5 Shield 30%: last kept 9",
                        "4 Shield 30%: last kept 6", "0 PowerPlay: ", "0 Health: 85 of 100");
        assertThat(anatomy.observers())
                .extracting(Anatomy.Piece::id, Anatomy.Piece::label, Anatomy.Piece::state)
                .containsExactly(tuple(OptionalInt.of(9), "sound observer", "waiting"));
        assertThat(anatomy.stance().type()).isEqualTo("Standing");
        assertThat(anatomy.slots().values()).extracting(Anatomy.Piece::label).containsExactly("normal", "blast");
        assertThat(anatomy.modifiers()).isEmpty();
        assertThat(goblin.modifiers()).extracting(Anatomy.Piece::label).containsExactly("double-attack");
        assertThat(goblin.behaviour().map(Anatomy.Piece::type)).contains("Chase");
    }
}
