package patternkeep.tools.lens;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import patternkeep.rules.DesignPattern;
import patternkeep.rules.Dice;
import patternkeep.rules.behaviour.Brain;
import patternkeep.rules.behaviour.Tactic;
import patternkeep.rules.commands.Command;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.creatures.Recruit;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.levels.Quest;
import patternkeep.rules.weapons.WeaponKind;
import patternkeep.rules.world.ItemKind;
import patternkeep.rules.world.Outcome;
import patternkeep.rules.world.Ware;
import patternkeep.tools.lens.marks.Mark;
import patternkeep.tools.lens.trace.Arrow;
import patternkeep.tools.timeline.Stretch;

class MarksTest {
    @Test
    void aHitIsToldFromTheRunWithWhatLedToIt() {
        Play play = Play.ambush();
        assertThat(play.words())
                .containsExactly(
                        "Goblin (chase) chose to attack",
                        "Goblin fired spear",
                        "Modifiers changed the goblin's attack from 2 to 4",
                        "Goblin hit you for 30; 15 got through");
        Mark hit = play.review().latest().orElseThrow();
        assertThat(hit.step()).isEqualTo(play.world().ticks() - 1);
        assertThat(hit.creatures()).containsExactly(2, 1);
        assertThat(hit.patterns()).containsExactly(DesignPattern.CHAIN_OF_RESPONSIBILITY);
    }

    @Test
    void idleTicksAndAMovingMouseLeaveNoMark() {
        Play play = Play.alone("player");
        play.world().spawn(Recruit.of(Kind.GOBLIN, 40, 0)).add(new Brain(Tactic.PATROL, 40));
        play.idle(200).step("aim 10").step("aim 11");
        assertThat(play.words()).isEmpty();
        assertThat(play.review().latest()).isEmpty();
        assertThat(Play.LENS.open(List.of()).latest()).isEmpty();
    }

    @Test
    void theLensOpensOnTheHitAndNotOnTheJumpAfterIt() {
        Review review = Play.ambush().idle(20).step("jump").idle(5).review();
        assertThat(review.latest().orElseThrow().words()).startsWith("Goblin hit you");
        assertThat(review.marks(DesignPattern.STATE))
                .extracting(Mark::words)
                .contains("You went from standing to jumping");
    }

    @Test
    void afterALongLullItOpensOnWhatCameBefore() {
        Review review =
                Play.alone("player").step("upgrade").idle(400).step("left").review();
        assertThat(review.latest().orElseThrow().words()).isEqualTo("You reached level 2");
    }

    @Test
    void aWalkThroughALevelIsToldInOrder() {
        Play play = Play.corridor(
                List.of(),
                Ware.of(ItemKind.SHIELD),
                Ware.of(ItemKind.POWERPLAY),
                Ware.of(WeaponKind.WAND),
                Ware.of(ItemKind.CHECKPOINT),
                Ware.of(ItemKind.EXIT));
        play.step("right").until(() -> play.world().outcome() == Outcome.WON);
        assertThat(play.words())
                .containsExactly(
                        "You got an order: run (side 1)",
                        "You moved, and the light observer fired",
                        "You put on Shield 30%",
                        "A power play wrapped your health",
                        "You took the wand",
                        "A checkpoint saved the world",
                        "You won the level");
    }

    @Test
    void aCheckpointThatWaitedForFirmGroundCanBeTraced() {
        Play play = Play.corridor(List.of(), Ware.of(ItemKind.CHECKPOINT))
                .idle(1)
                .step("right", "jump")
                .idle(80);
        Review review = play.review();
        Mark saved = review.marks(DesignPattern.MEMENTO).get(0);
        assertThat(Quest.rerunFrom(review.before(saved)).world().usedItems(ItemKind.CHECKPOINT))
                .isEqualTo(1);
        assertThat(review.trace(saved).folded().arrows())
                .extracting(Arrow::text)
                .containsExactly("save()", "Snapshot");
    }

    @Test
    void aHeldTriggerOnALockedModeIsMarkedOnceEvenAcrossStretches() {
        Play play = Play.alone("player");
        play.hero().progress().equip(WeaponKind.SHOTGUN);
        play.step("secondary").idle(300);
        assertThat(play.review().marks(DesignPattern.NULL_OBJECT))
                .extracting(Mark::words)
                .containsExactly("You tried to fire dual; nothing came out");
    }

    @Test
    void aStruckPatrolChangesItsStrategy() {
        Play play = Play.alone("player");
        play.world().spawn(Recruit.of(Kind.GOBLIN, 6, 0)).add(new Brain(Tactic.PATROL, 6));
        assertThat(play.step("primary").idle(40).words())
                .containsSubsequence(
                        "You fired normal",
                        "You hit the goblin for 6; 6 got through",
                        "Goblin switched from patrol to chase");
    }

    @Test
    void everyHitAndShotThatTheGameAnnouncedHasAMark() {
        Play play = Play.brawl().mash(new Dice(5), 600);
        List<Mark> marks = play.review().marks();
        assertThat(marks)
                .filteredOn(mark -> mark.topic().equals("DamageChain.hit"))
                .extracting(mark -> mark.creatures().get(mark.creatures().size() - 1))
                .isNotEmpty()
                .isEqualTo(creaturesOf(play, GameEvent.Struck.class));
        assertThat(marks)
                .filteredOn(mark -> mark.topic().equals("Trigger.fire") && mark.pattern() == DesignPattern.COMMAND)
                .extracting(mark -> mark.creatures().get(0))
                .isEqualTo(creaturesOf(play, GameEvent.Fired.class));
    }

    private static List<Integer> creaturesOf(Play play, Class<? extends GameEvent> kind) {
        return play.events.stream()
                .filter(kind::isInstance)
                .map(GameEvent::creature)
                .toList();
    }

    @Test
    void aWatcherReportsEachMarkOnceInTheStepThatItHappens() {
        Play play = Play.brawl();
        Watcher watcher = Play.LENS.watchFrom(0);
        Dice dice = new Dice(2);
        List<Mark> heard = new ArrayList<>();
        for (int step = 0; step < 300; step++) {
            for (Mark mark : watcher.news(play.mash(dice, 1).stretches())) {
                assertThat(mark.step()).isEqualTo(step);
                heard.add(mark);
            }
        }
        assertThat(watcher.news(play.stretches())).isEmpty();
        // Another play of the same steps drives the first out of the lens's memory.
        Play.alone("other").idle(300).words();
        assertThat(heard).isNotEmpty().isEqualTo(play.review().marks());
    }

    @Test
    void aRewindForgetsTheMarksOfTheStepsThatItTookBack() {
        Snapshot start = Play.alone("player").world().save();
        Watcher watcher = Play.LENS.watchFrom(0);
        List<Command> none = List.of();
        assertThat(watcher.news(List.of(new Stretch(0, start, "", List.of(none, Play.commands("jump"))))))
                .hasSize(2);
        List<Stretch> rewound = List.of(new Stretch(0, start, "", List.of(none)));
        assertThat(watcher.news(rewound)).isEmpty();
        assertThat(Play.LENS.open(rewound).marks()).isEmpty();
        assertThat(watcher.news(List.of(new Stretch(0, start, "", List.of(none, Play.commands("duck"))))))
                .extracting(Mark::words)
                .containsExactly("You got an order: duck", "You went from standing to ducking");
    }

    @Test
    void aFallIntoAPitIsMarkedAndOutranksTheLossThatFollows() {
        Play play = Play.corridor(List.of());
        play.hero().shift(0, -10);
        play.until(() -> !play.hero().alive());

        assertThat(play.words()).contains("You lost the level");
        assertThat(play.review().latest().orElseThrow().words()).isEqualTo("You fell into a pit, which asks no shield");
        assertThat(play.latestTrace().folded().calls())
                .extracting(call -> call.receiver().type() + "." + call.method())
                .contains("Health.absorb");
    }
}
