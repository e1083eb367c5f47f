package patternkeep.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import patternkeep.rules.commands.Action;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.effects.Cue;
import patternkeep.rules.levels.LevelPlan;
import patternkeep.rules.levels.Quest;
import patternkeep.rules.locks.Duty;
import patternkeep.rules.locks.LockSystem;
import patternkeep.rules.locks.Phase;
import patternkeep.rules.locks.Reign;
import patternkeep.rules.weapons.WeaponKind;
import patternkeep.rules.world.Item;
import patternkeep.rules.world.ItemKind;
import patternkeep.tools.timeline.Stretch;
import patternkeep.tools.timeline.Timeline;

class LocksTest {
    private static final Duty DOOR = new Duty("door", 0);

    private static boolean isShut(Stage stage) {
        return stage.world()
                .terrain()
                .at(stage.world().locks().gates().get(0).plan().column(), 2)
                .blocks();
    }

    private static Creature creature(Stage stage, int place) {
        return stage.world().roster().all().get(place);
    }

    @Test
    void aGateWaitsForAllItsKeepersAndForNobodyElse() {
        Stage stage = new Yard()
                .with(Kind.BOT, 10, 1, DOOR)
                .with(Kind.BOT, 12, 1, DOOR)
                .with(Kind.BOT, 14, 1)
                .gate(20, "door", false)
                .open();
        stage.hit(creature(stage, 1), 100);
        assertThat(isShut(stage.tick(5))).isTrue();
        stage.hit(creature(stage, 2), 100);
        assertThat(isShut(stage.tick(1))).isFalse();
    }

    @Test
    void bellsOpenTheirGateOnlyTogether() {
        Stage stage = new Yard()
                .with(Kind.BELL, 12, 1.5, DOOR)
                .with(Kind.BELL, 12, 3.5, DOOR)
                .gate(20, "door", false)
                .open();
        stage.hit(creature(stage, 2), 1);
        stage.tick(LockSystem.RING_TICKS);
        stage.tap("mouse-left").tick(60);
        assertThat(stage.count(Cue.BELL)).isEqualTo(2);
        assertThat(isShut(stage)).isTrue();
        stage.tap("mouse-right").tick(120);
        assertThat(isShut(stage)).isFalse();
        assertThat(creature(stage, 1).alive()).as("it rings for good").isFalse();
    }

    @Test
    void aTrapShutsOnlyOnceNobodyIsUnderIt() {
        Stage stage =
                new Yard().with(ItemKind.KEY, 5, DOOR).gate(5, "door", true).open();
        assertThat(stage.count(Cue.KEY)).isOne();
        assertThat(isShut(stage.tick(10))).isFalse();
        assertThat(isShut(stage.hold("d", 20))).isTrue();
    }

    @Test
    void aKeyComesBackThroughARewindAndAGemDoesNot() {
        Quest quest = new Quest(
                new Yard()
                        .with(ItemKind.GEM, 9, Duty.NONE)
                        .with(ItemKind.KEY, 10, DOOR)
                        .gate(2, "door", false)
                        .plan(),
                1);
        Timeline timeline = new Timeline(quest);
        IntStream.range(0, 60).forEach(tick -> timeline.advance(List.of(Action.RIGHT.onPress())));
        timeline.rewindTo(30);
        timeline.rewindTo(3);
        timeline.advance(List.of());
        assertThat(quest.player().body().x()).isLessThan(6);
        assertThat(quest.world().items()).extracting(Item::used).containsExactly(false, true);
        assertThat(quest.world().locks().gates().get(0).isShut()).isFalse();
        assertThat(timeline.stretches(0, 4)).extracting(Stretch::cause).containsExactly("", Timeline.KEYS);
        quest.retry();
        assertThat(quest.world().usedItems(ItemKind.KEY)).isZero();
    }

    @Test
    void theKingIsWardedUntilEachPhasesKeepersAreDone() {
        Stage stage = new Yard()
                .with(Kind.KING, 25, 1)
                .with(Kind.BELL, 12, 6, new Duty("", 1))
                .with(Kind.BANNER, 20, 1, new Duty("", 2))
                .with(Kind.EYE, 40, 9, new Duty("", 3))
                .with(ItemKind.KEY, 5, new Duty("", 4))
                .open();
        Creature king = stage.enemy();
        Reign reign = Reign.of(king).orElseThrow();
        int quarter = king.health() / Phase.FIGHTING;
        assertThat(reign.phase()).isEqualTo(Phase.BELLS);
        assertThat(stage.hit(king, quarter)).isEqualTo(4 * quarter);
        assertThat(creature(stage, 3).alive()).isFalse();

        stage.hit(creature(stage, 2), 1);
        stage.tick(1).hit(king, quarter);
        stage.tick(2);
        assertThat(reign.phase()).isEqualTo(Phase.BANNERS);
        assertThat(king.stats().defense()).isEqualTo(12);

        stage.hit(king, quarter + 120);
        stage.tick(2);
        assertThat(reign.phase()).isEqualTo(Phase.SENTRIES);
        assertThat(reign.isWarded()).isTrue();
        assertThat(stage.count(Cue.KEY)).isZero();

        stage.hit(creature(stage, 4), 100);
        stage.tick(1).hit(king, quarter);
        stage.tick(3);
        assertThat(reign.phase()).isEqualTo(Phase.HOURGLASS);
        assertThat(stage.count(Cue.KEY)).isOne();
        assertThat(reign.isWarded()).isFalse();

        stage.hit(king, 4 * quarter);
        stage.tick(1);
        assertThat(reign.phase()).isEqualTo(Phase.FALLEN);
        assertThat(creature(stage, 3).alive()).as("his banner").isFalse();
    }

    @Test
    void aNewcomerIsOutfittedAndAVeteranOnlyArmed() {
        LevelPlan plan = new Yard().outfit(4, WeaponKind.WAND).plan();
        Creature newcomer = new Quest(plan, 1).player();
        Creature veteran = new Quest(new Yard().plan(), 1).followedBy(plan, 1).player();
        assertThat(newcomer.progress().level()).isEqualTo(4);
        assertThat(newcomer.health()).isEqualTo(125);
        assertThat(veteran.progress().level()).isOne();
        assertThat(List.of(newcomer, veteran)).allSatisfy(fighter -> {
            assertThat(fighter.arsenal().find(WeaponKind.WAND)).isPresent();
            assertThat(fighter.arsenal().held().orElseThrow().weapon().kind()).isEqualTo(WeaponKind.PLASMA);
        });
    }
}
