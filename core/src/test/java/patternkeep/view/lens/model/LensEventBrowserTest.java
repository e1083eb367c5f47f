package patternkeep.view.lens.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import patternkeep.lens.CreaturePatternObjects;
import patternkeep.lens.EventHistory;
import patternkeep.lens.RecordedGameFixture;
import patternkeep.lens.events.LensEvent;
import patternkeep.rules.DesignPattern;
import patternkeep.rules.weapons.FireSlot;
import patternkeep.script.runtime.CreatureAttachment;

class LensEventBrowserTest {
    private static final String HIT = "Goblin hit you for 30; 15 got through";

    private final RecordedGameFixture play =
            RecordedGameFixture.goblinHitThroughTwoShields().step("jump").idle(5);
    private final Queue<Runnable> work = new ArrayDeque<>();
    private final LensEventBrowser browser =
            new LensEventBrowser(play.history(), work::add, history -> Optional.empty());

    private String finishWorkAndDescribe() {
        while (!work.isEmpty()) {
            work.remove().run();
        }
        browser.applyResults();
        return browser.details().orElseThrow().event().description();
    }

    @Test
    void opensOnTheHitRatherThanTheJumpAfterItAndLeavesTheWorldAlone() {
        String checksum = play.checksum();
        assertThat(browser.applyResults())
                .as("nothing runs on the asking thread")
                .isFalse();

        assertThat(finishWorkAndDescribe()).isEqualTo(HIT);
        assertThat(browser.shown())
                .extracting(LensEvent::description)
                .endsWith(HIT, "You went from standing to jumping");
        assertThat(play.checksum()).isEqualTo(checksum);
    }

    @Test
    void choosingTheAdjacentEventStopsAtEitherEnd() {
        finishWorkAndDescribe();
        IntStream.range(0, 50).forEach(i -> browser.chooseAdjacent(-1));
        assertThat(finishWorkAndDescribe()).isEqualTo(browser.shown().get(0).description());

        IntStream.range(0, 50).forEach(i -> browser.chooseAdjacent(1));
        assertThat(finishWorkAndDescribe()).isEqualTo("You went from standing to jumping");
    }

    @Test
    void aFilterMovesToItsLatestEventAndAnEmptyOneKeepsTheChoice() {
        finishWorkAndDescribe();
        browser.filter(LensEventFilter.of(DesignPattern.MEDIATOR));
        assertThat(finishWorkAndDescribe()).isEqualTo("Modifiers changed the goblin's attack from 2 to 4");

        browser.filter(LensEventFilter.of(DesignPattern.MEMENTO));
        browser.chooseAdjacent(1);
        assertThat(browser.shown()).isEmpty();
        assertThat(finishWorkAndDescribe()).startsWith("Modifiers changed");
    }

    @Test
    void anEmptyHistoryIsListedWithNothingToShow() {
        LensEventBrowser empty = new LensEventBrowser(
                RecordedGameFixture.LENS.open(List.of()), Runnable::run, history -> Optional.empty());
        empty.applyResults();

        assertThat(empty.isListed()).isTrue();
        assertThat(empty.details()).isEmpty();
        assertThat(empty.fault()).isEmpty();
    }

    @Test
    void anErrorInTheWorkerIsShownAndNotThrown() {
        finishWorkAndDescribe();
        LensEvent hit = browser.details().orElseThrow().event();
        browser.choose(new LensEvent(
                9_999, 0, hit.rootMethod(), "", hit.importance(), hit.pattern(), hit.patterns(), List.of()));

        assertThat(finishWorkAndDescribe()).isEqualTo(HIT);
        assertThat(browser.fault().orElseThrow()).contains("step 9999 is not in this past");
    }

    @Test
    void chosenChangesAddUpAndLeaveThePlayedWorldAlone() {
        finishWorkAndDescribe();
        String checksum = play.checksum();
        WhatIfExperiment experiment =
                new WhatIfExperiment(browser.history(), browser.details().orElseThrow());
        CreaturePatternObjects hero =
                CreaturePatternObjects.of(experiment.copy().world(), 1);
        CreaturePatternObjects goblin =
                CreaturePatternObjects.of(experiment.copy().world(), 2);
        List<LensWhatIfOption> ofFirstShield =
                LensWhatIfOption.ofLink(hero, hero.chain().get(0), 2);
        assertThat(ofFirstShield)
                .extracting(LensWhatIfOption::statement)
                .containsExactly("remove shield5", "reorder shield5 2");
        assertThat(LensWhatIfOption.ofLink(hero, hero.chain().get(2), 2))
                .as("health")
                .isEmpty();

        experiment.run(ofFirstShield.get(0).statement());
        assertThat(experiment.result().alternativeDescription()).isEqualTo("Goblin hit you for 30; 21 got through");

        experiment.run(LensWhatIfOption.removal(
                        "Close",
                        CreatureAttachment.Type.MODIFIER,
                        goblin.modifiers().get(0))
                .get(0)
                .statement());
        assertThat(experiment.result().alternativeDescription()).isEqualTo("Goblin hit you for 14; 10 got through");
        assertThat(experiment.change()).isEqualTo("remove shield5; remove modifier3");
        assertThat(play.checksum()).isEqualTo(checksum);
    }

    @Test
    void anotherFireModeChangesTheShot() {
        EventHistory history =
                RecordedGameFixture.alone("player").step("primary").history();
        WhatIfExperiment experiment = new WhatIfExperiment(
                history,
                EventTraceAndSnapshots.of(
                        history, history.latestImportantEvent().orElseThrow()));

        experiment.run(LensWhatIfOption.ofSlot(experiment.copy().player(), FireSlot.PRIMARY)
                .get(0)
                .statement());

        assertThat(experiment.result().originalDescription()).isEqualTo("You fired normal");
        assertThat(experiment.result().alternativeDescription()).isEqualTo("You fired blast");
    }
}
