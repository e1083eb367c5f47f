package patternkeep.view.lens;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import patternkeep.rules.DesignPattern;
import patternkeep.rules.weapons.Slot;
import patternkeep.tools.console.Attachment;
import patternkeep.tools.lens.Anatomy;
import patternkeep.tools.lens.Play;
import patternkeep.tools.lens.Review;
import patternkeep.tools.lens.marks.Mark;

class StudyTest {
    private static final String HIT = "Goblin hit you for 30; 15 got through";

    private final Play play = Play.ambush().step("jump").idle(5);
    private final Queue<Runnable> work = new ArrayDeque<>();
    private final Study study = new Study(play.review(), work::add, Optional.empty());

    private String settledWords() {
        while (!work.isEmpty()) {
            work.remove().run();
        }
        study.catchUp();
        return study.exhibit().orElseThrow().mark().words();
    }

    @Test
    void opensOnTheHitRatherThanTheJumpAfterItAndLeavesTheWorldAlone() {
        String checksum = play.checksum();
        assertThat(study.catchUp()).as("nothing runs on the asking thread").isFalse();

        assertThat(settledWords()).isEqualTo(HIT);
        assertThat(study.shown()).extracting(Mark::words).endsWith(HIT, "You went from standing to jumping");
        assertThat(play.checksum()).isEqualTo(checksum);
    }

    @Test
    void turningStopsAtEitherEnd() {
        settledWords();
        IntStream.range(0, 50).forEach(i -> study.turn(-1));
        assertThat(settledWords()).isEqualTo(study.shown().get(0).words());

        IntStream.range(0, 50).forEach(i -> study.turn(1));
        assertThat(settledWords()).isEqualTo("You went from standing to jumping");
    }

    @Test
    void aFilterMovesToItsLatestMarkAndAnEmptyOneKeepsTheEvent() {
        settledWords();
        study.filter(Filter.of(DesignPattern.MEDIATOR));
        assertThat(settledWords()).isEqualTo("Modifiers changed the goblin's attack from 2 to 4");

        study.filter(Filter.of(DesignPattern.MEMENTO));
        study.turn(1);
        assertThat(study.shown()).isEmpty();
        assertThat(settledWords()).startsWith("Modifiers changed");
    }

    @Test
    void anEmptyPastIsListedWithNothingToShow() {
        Study empty = new Study(Play.LENS.open(List.of()), Runnable::run, Optional.empty());
        empty.catchUp();

        assertThat(empty.isListed()).isTrue();
        assertThat(empty.exhibit()).isEmpty();
        assertThat(empty.fault()).isEmpty();
    }

    @Test
    void aFaultInTheWorkerIsToldAndNotThrown() {
        settledWords();
        Mark hit = study.exhibit().orElseThrow().mark();
        study.choose(new Mark(9_999, 0, hit.topic(), "", hit.importance(), hit.pattern(), hit.patterns(), List.of()));

        assertThat(settledWords()).isEqualTo(HIT);
        assertThat(study.fault().orElseThrow()).contains("step 9999 is not in this past");
    }

    @Test
    void pointedChangesAddUpAndLeaveThePlayedWorldAlone() {
        settledWords();
        String checksum = play.checksum();
        Experiment experiment = new Experiment(study.review(), study.exhibit().orElseThrow());
        Anatomy hero = Anatomy.of(experiment.copy().world(), 1);
        Anatomy goblin = Anatomy.of(experiment.copy().world(), 2);
        List<Change> ofFirstShield = Change.ofShield(hero, hero.chain().get(0));
        assertThat(ofFirstShield).extracting(Change::statement).containsExactly("remove shield5", "reorder shield5 2");
        assertThat(Change.ofShield(hero, hero.chain().get(2))).as("health").isEmpty();

        experiment.run(ofFirstShield.get(0).statement());
        assertThat(experiment.outcome().wordsAfter()).isEqualTo("Goblin hit you for 30; 21 got through");

        experiment.run(Change.removal(
                        "Close", Attachment.Sort.MODIFIER, goblin.modifiers().get(0))
                .get(0)
                .statement());
        assertThat(experiment.outcome().wordsAfter()).isEqualTo("Goblin hit you for 14; 10 got through");
        assertThat(experiment.change()).isEqualTo("remove shield5; remove modifier3");
        assertThat(play.checksum()).isEqualTo(checksum);
    }

    @Test
    void anotherFireModeChangesTheShot() {
        Review review = Play.alone("player").step("primary").review();
        Experiment experiment =
                new Experiment(review, Exhibit.of(review, review.latest().orElseThrow()));

        experiment.run(
                Change.ofSlot(experiment.copy().player(), Slot.PRIMARY).get(0).statement());

        assertThat(experiment.outcome().wordsBefore()).isEqualTo("You fired normal");
        assertThat(experiment.outcome().wordsAfter()).isEqualTo("You fired blast");
    }
}
