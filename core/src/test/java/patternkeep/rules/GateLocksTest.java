package patternkeep.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import patternkeep.input.InputAction;
import patternkeep.replay.timeline.RewindTimeline;
import patternkeep.replay.timeline.TimelineSegment;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.levels.LevelPlan;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.rules.locks.BossFight;
import patternkeep.rules.locks.BossPhase;
import patternkeep.rules.locks.GateLockSystem;
import patternkeep.rules.locks.LockAndBossPhaseAssignment;
import patternkeep.rules.world.Item;
import patternkeep.rules.world.ItemCategory;

class GateLocksTest {
    private static final LockAndBossPhaseAssignment DOOR = new LockAndBossPhaseAssignment("door", 0);

    private static boolean isShut(PlayFixture stage) {
        return stage.world()
                .terrain()
                .at(stage.world().locks().gates().get(0).plan().column(), 2)
                .isSolid();
    }

    private static Creature creature(PlayFixture stage, int place) {
        return stage.world().roster().all().get(place);
    }

    @Test
    void aGateWaitsForAllItsKeepersAndForNobodyElse() {
        PlayFixture stage = new TestLevelBuilder()
                .with(CreatureKind.BOT, 10, 1, DOOR)
                .with(CreatureKind.BOT, 12, 1, DOOR)
                .with(CreatureKind.BOT, 14, 1)
                .gate(20, "door", false)
                .open();
        stage.hit(creature(stage, 1), 100);
        assertThat(isShut(stage.tick(5))).isTrue();
        stage.hit(creature(stage, 2), 100);
        assertThat(isShut(stage.tick(1))).isFalse();
    }

    @Test
    void bellsOpenTheirGateOnlyTogether() {
        PlayFixture stage = new TestLevelBuilder()
                .with(CreatureKind.BELL, 12, 1.5, DOOR)
                .with(CreatureKind.BELL, 12, 3.5, DOOR)
                .gate(20, "door", false)
                .open();
        stage.hit(creature(stage, 2), 1);
        stage.tick(GateLockSystem.RING_TICKS);
        stage.tap("mouse-left").tick(60);
        assertThat(stage.count(EffectCue.BELL)).isEqualTo(2);
        assertThat(isShut(stage)).isTrue();
        stage.tap("mouse-right").tick(120);
        assertThat(isShut(stage)).isFalse();
        assertThat(creature(stage, 1).alive()).as("it rings for good").isFalse();
    }

    @Test
    void aTrapShutsOnlyOnceNobodyIsUnderIt() {
        PlayFixture stage = new TestLevelBuilder()
                .with(ItemCategory.KEY, 5, DOOR)
                .gate(5, "door", true)
                .open();
        assertThat(stage.count(EffectCue.KEY)).isOne();
        assertThat(isShut(stage.tick(10))).isFalse();
        assertThat(isShut(stage.hold("d", 20))).isTrue();
    }

    @Test
    void aKeyComesBackThroughARewindAndAGemDoesNot() {
        MapLevelRunner mapRunner = new MapLevelRunner(
                new TestLevelBuilder()
                        .with(ItemCategory.GEM, 9, LockAndBossPhaseAssignment.NONE)
                        .with(ItemCategory.KEY, 10, DOOR)
                        .gate(2, "door", false)
                        .plan(),
                1);
        RewindTimeline timeline = new RewindTimeline(mapRunner);
        IntStream.range(0, 60).forEach(tick -> timeline.advance(List.of(InputAction.RIGHT.onPress())));
        timeline.rewindTo(30);
        timeline.rewindTo(3);
        timeline.advance(List.of());
        assertThat(mapRunner.player().body().x()).isLessThan(6);
        assertThat(mapRunner.world().items()).extracting(Item::used).containsExactly(false, true);
        assertThat(mapRunner.world().locks().gates().get(0).isShut()).isFalse();
        assertThat(timeline.segments(0, 4))
                .extracting(TimelineSegment::cause)
                .containsExactly("", RewindTimeline.KEYS_KEPT_CAUSE);
        mapRunner.retry();
        assertThat(mapRunner.world().countUsedItems(ItemCategory.KEY)).isZero();
    }

    @Test
    void theKingIsWardedUntilEachPhasesKeepersAreDone() {
        PlayFixture stage = new TestLevelBuilder()
                .with(CreatureKind.KING, 25, 1)
                .with(CreatureKind.BELL, 12, 6, new LockAndBossPhaseAssignment("", 1))
                .with(CreatureKind.BANNER, 20, 1, new LockAndBossPhaseAssignment("", 2))
                .with(CreatureKind.EYE, 40, 9, new LockAndBossPhaseAssignment("", 3))
                .with(ItemCategory.KEY, 5, new LockAndBossPhaseAssignment("", 4))
                .open();
        Creature king = stage.enemy();
        BossFight bossFight = BossFight.of(king).orElseThrow();
        int quarter = king.health() / BossPhase.FIGHTING_PHASES;
        assertThat(bossFight.phase()).isEqualTo(BossPhase.BELLS);
        assertThat(stage.hit(king, quarter)).isEqualTo(4 * quarter);
        assertThat(creature(stage, 3).alive()).isFalse();

        stage.hit(creature(stage, 2), 1);
        stage.tick(1).hit(king, quarter);
        stage.tick(2);
        assertThat(bossFight.phase()).isEqualTo(BossPhase.BANNERS);
        assertThat(king.stats().defense()).isEqualTo(12);

        stage.hit(king, quarter + 120);
        stage.tick(2);
        assertThat(bossFight.phase()).isEqualTo(BossPhase.SENTRIES);
        assertThat(bossFight.isWarded()).isTrue();
        assertThat(stage.count(EffectCue.KEY)).isZero();

        stage.hit(creature(stage, 4), 100);
        stage.tick(1).hit(king, quarter);
        stage.tick(3);
        assertThat(bossFight.phase()).isEqualTo(BossPhase.HOURGLASS);
        assertThat(stage.count(EffectCue.KEY)).isOne();
        assertThat(bossFight.isWarded()).isFalse();

        stage.hit(king, 4 * quarter);
        stage.tick(1);
        assertThat(bossFight.phase()).isEqualTo(BossPhase.FALLEN);
        assertThat(creature(stage, 3).alive()).as("his banner").isFalse();
    }

    @Test
    void aNewcomerIsOutfittedAndAVeteranOnlyArmed() {
        LevelPlan plan = new TestLevelBuilder().outfit(4, "wand").plan();
        Creature newcomer = new MapLevelRunner(plan, 1).player();
        Creature veteran = new MapLevelRunner(new TestLevelBuilder().plan(), 1)
                .followedBy(plan, 1)
                .player();
        assertThat(newcomer.progress().level()).isEqualTo(4);
        assertThat(newcomer.health()).isEqualTo(125);
        assertThat(veteran.progress().level()).isOne();
        assertThat(List.of(newcomer, veteran)).allSatisfy(fighter -> {
            assertThat(fighter.arsenal().find("wand")).isPresent();
            assertThat(fighter.arsenal().held().orElseThrow().weapon().name()).isEqualTo("plasma");
        });
    }
}
