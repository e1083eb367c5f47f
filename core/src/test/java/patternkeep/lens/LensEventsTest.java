package patternkeep.lens;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import patternkeep.lens.events.LensEvent;
import patternkeep.lens.trace.SequenceDiagramArrow;
import patternkeep.registry.ParticipantRegistry;
import patternkeep.replay.timeline.TimelineSegment;
import patternkeep.rules.DesignPattern;
import patternkeep.rules.SeededRandom;
import patternkeep.rules.behaviour.EnemyBrain;
import patternkeep.rules.behaviour.PatrolBehaviour;
import patternkeep.rules.commands.Command;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.creatures.CreatureSpec;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.rules.levelscripts.LevelOutcome;
import patternkeep.rules.weapons.Shotgun;
import patternkeep.rules.weapons.Wand;
import patternkeep.rules.world.ItemCategory;
import patternkeep.rules.world.ItemType;

class LensEventsTest {
    @Test
    void aHitIsDescribedAfterTheEventsThatLedToIt() {
        RecordedGameFixture play = RecordedGameFixture.goblinHitThroughTwoShields();
        assertThat(play.eventDescriptions())
                .containsExactly(
                        "Goblin (chase) chose to attack",
                        "Goblin fired spear",
                        "Modifiers changed the goblin's attack from 2 to 4",
                        "Goblin hit you for 30; 15 got through");
        LensEvent hit = play.history().latestImportantEvent().orElseThrow();
        assertThat(hit.step()).isEqualTo(play.world().ticks() - 1);
        assertThat(hit.creatures()).containsExactly(2, 1);
        assertThat(hit.patterns()).containsExactly(DesignPattern.CHAIN_OF_RESPONSIBILITY);
    }

    @Test
    void idleTicksAndAMovingMouseAreNoEvents() {
        RecordedGameFixture play = RecordedGameFixture.alone("player");
        play.world().spawn(CreatureSpec.of(CreatureKind.GOBLIN, 40, 0)).add(new EnemyBrain(new PatrolBehaviour(), 40));
        play.idle(200).step("aim 10").step("aim 11");
        assertThat(play.eventDescriptions()).isEmpty();
        assertThat(play.history().latestImportantEvent()).isEmpty();
        assertThat(RecordedGameFixture.LENS.open(List.of()).latestImportantEvent())
                .isEmpty();
    }

    @Test
    void theLensOpensOnTheHitAndNotOnTheJumpAfterIt() {
        EventHistory history = RecordedGameFixture.goblinHitThroughTwoShields()
                .idle(20)
                .step("jump")
                .idle(5)
                .history();
        assertThat(history.latestImportantEvent().orElseThrow().description()).startsWith("Goblin hit you");
        assertThat(history.events(DesignPattern.STATE))
                .extracting(LensEvent::description)
                .contains("You went from standing to jumping");
    }

    @Test
    void afterALongPauseItOpensOnWhatCameBefore() {
        EventHistory history = RecordedGameFixture.alone("player")
                .step("upgrade")
                .idle(400)
                .step("left")
                .history();
        assertThat(history.latestImportantEvent().orElseThrow().description()).isEqualTo("You reached level 2");
    }

    @Test
    void aWalkThroughALevelIsDescribedInOrder() {
        RecordedGameFixture play = RecordedGameFixture.corridor(
                List.of(),
                ItemType.of(ItemCategory.SHIELD),
                ItemType.of(ItemCategory.POWERPLAY),
                ItemType.ofWeapon(ParticipantRegistry.typeOf(Wand.class)),
                ItemType.of(ItemCategory.CHECKPOINT),
                ItemType.of(ItemCategory.EXIT));
        play.step("right").until(() -> play.world().outcome() == LevelOutcome.WON);
        assertThat(play.eventDescriptions())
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
        RecordedGameFixture play = RecordedGameFixture.corridor(List.of(), ItemType.of(ItemCategory.CHECKPOINT))
                .idle(1)
                .step("right", "jump")
                .idle(80);
        EventHistory history = play.history();
        LensEvent saved = history.events(DesignPattern.MEMENTO).get(0);
        assertThat(MapLevelRunner.rerunFrom(history.before(saved)).world().countUsedItems(ItemCategory.CHECKPOINT))
                .isEqualTo(1);
        assertThat(history.trace(saved).folded().arrows())
                .extracting(SequenceDiagramArrow::text)
                .containsExactly("save()", "Snapshot");
    }

    @Test
    void aHeldTriggerOnALockedModeIsOneEventEvenAcrossSegments() {
        RecordedGameFixture play = RecordedGameFixture.alone("player");
        play.hero().progress().equip(new Shotgun());
        play.step("secondary").idle(300);
        assertThat(play.history().events(DesignPattern.NULL_OBJECT))
                .extracting(LensEvent::description)
                .containsExactly("You tried to fire dual; nothing came out");
    }

    @Test
    void aStruckPatrolChangesItsStrategy() {
        RecordedGameFixture play = RecordedGameFixture.alone("player");
        play.world().spawn(CreatureSpec.of(CreatureKind.GOBLIN, 6, 0)).add(new EnemyBrain(new PatrolBehaviour(), 6));
        assertThat(play.step("primary").idle(40).eventDescriptions())
                .containsSubsequence(
                        "You fired normal",
                        "You hit the goblin for 6; 6 got through",
                        "Goblin switched from patrol to chase");
    }

    @Test
    void everyHitAndShotThatTheGameAnnouncedIsFound() {
        RecordedGameFixture play =
                RecordedGameFixture.fightWithThreeEnemies().pressRandomButtons(new SeededRandom(5), 600);
        List<LensEvent> events = play.history().events();
        assertThat(events)
                .filteredOn(event -> event.rootMethod().equals("DamageChain.hit"))
                .extracting(event -> event.creatures().get(event.creatures().size() - 1))
                .isNotEmpty()
                .isEqualTo(creaturesOf(play, GameEvent.Struck.class));
        assertThat(events)
                .filteredOn(event ->
                        event.rootMethod().equals("WeaponTrigger.fire") && event.pattern() == DesignPattern.COMMAND)
                .extracting(event -> event.creatures().get(0))
                .isEqualTo(creaturesOf(play, GameEvent.Fired.class));
    }

    private static List<Integer> creaturesOf(RecordedGameFixture play, Class<? extends GameEvent> kind) {
        return play.events.stream()
                .filter(kind::isInstance)
                .map(GameEvent::creature)
                .toList();
    }

    @Test
    void eachNewEventIsReportedOnceInItsOwnStep() {
        RecordedGameFixture play = RecordedGameFixture.fightWithThreeEnemies();
        LensLiveEventFinder finder = RecordedGameFixture.LENS.watchFrom(0);
        SeededRandom random = new SeededRandom(2);
        List<LensEvent> reported = new ArrayList<>();
        for (int step = 0; step < 300; step++) {
            for (LensEvent event :
                    finder.findNewEvents(play.pressRandomButtons(random, 1).segments())) {
                assertThat(event.step()).isEqualTo(step);
                reported.add(event);
            }
        }
        assertThat(finder.findNewEvents(play.segments())).isEmpty();
        // Another game with the same step numbers replaces the first in the lens's cache.
        RecordedGameFixture.alone("other").idle(300).eventDescriptions();
        assertThat(reported).isNotEmpty().isEqualTo(play.history().events());
    }

    @Test
    void aRewindForgetsTheEventsOfTheUndoneSteps() {
        Snapshot start = RecordedGameFixture.alone("player").world().save();
        LensLiveEventFinder finder = RecordedGameFixture.LENS.watchFrom(0);
        List<Command> none = List.of();
        assertThat(finder.findNewEvents(List.of(
                        new TimelineSegment(0, start, "", List.of(none, RecordedGameFixture.commands("jump"))))))
                .hasSize(2);
        List<TimelineSegment> rewound = List.of(new TimelineSegment(0, start, "", List.of(none)));
        assertThat(finder.findNewEvents(rewound)).isEmpty();
        assertThat(RecordedGameFixture.LENS.open(rewound).events()).isEmpty();
        assertThat(finder.findNewEvents(List.of(
                        new TimelineSegment(0, start, "", List.of(none, RecordedGameFixture.commands("duck"))))))
                .extracting(LensEvent::description)
                .containsExactly("You got an order: duck", "You went from standing to ducking");
    }

    @Test
    void aFallIntoAPitOutranksTheLossThatFollows() {
        RecordedGameFixture play = RecordedGameFixture.corridor(List.of());
        play.hero().moveBy(0, -10);
        play.until(() -> !play.hero().alive());

        assertThat(play.eventDescriptions()).contains("You lost the level");
        assertThat(play.history().latestImportantEvent().orElseThrow().description())
                .isEqualTo("You fell into a pit; shields do not reduce this damage");
        assertThat(play.latestTrace().folded().calls())
                .extracting(call -> call.receiver().type() + "." + call.method())
                .contains("Health.absorb");
    }
}
