package patternkeep.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import patternkeep.rules.behaviour.EnemyBrain;
import patternkeep.rules.behaviour.EnemyMoveSet;
import patternkeep.rules.behaviour.StalkBehaviour;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.effects.SentryObserver;
import patternkeep.rules.physics.TileType;

class EnemyKindsTest {
    private static final int SHORTEST_WIND_UP_TICKS = 20;

    @ParameterizedTest
    @EnumSource(names = {"GOBLIN", "ARCHER", "SHAMAN", "KNIGHT", "BAT", "SKELETON", "WITCH", "KING"})
    void everyAttackIsWoundUpFirst(CreatureKind kind) {
        PlayFixture stage = PlayFixture.arena();
        stage.spawn(kind, -3, EnemyMoveSet.of(kind).defaultBehaviour().create())
                .fighter()
                .locomotion()
                .face(1);
        stage.until(() -> stage.count(EffectCue.WINDUP) > 0);
        assertThat(stage.hero().health()).isEqualTo(100);
        assertThat(stage.until(() -> stage.hero().health() < 100)).isGreaterThan(SHORTEST_WIND_UP_TICKS);
    }

    @Test
    void aJumpClearsAKnightsCharge() {
        PlayFixture stage = PlayFixture.arena();
        Creature knight = stage.spawn(CreatureKind.KNIGHT, 6, new StalkBehaviour());
        stage.until(() -> knight.body().x() < 4);
        stage.hold("space", 30).land();
        assertThat(knight.body().x()).isNegative();
        assertThat(stage.hero().health()).isEqualTo(100);
    }

    @Test
    void aChargeStopsAtALedge() {
        TestLevelBuilder yard = new TestLevelBuilder().with(CreatureKind.KNIGHT, 11, 1);
        yard.tiles.set(7, 0, TileType.AIR);
        yard.tiles.set(6, 0, TileType.AIR);
        PlayFixture stage = yard.open().tick(300);
        assertThat(stage.count(EffectCue.LUNGE)).isPositive();
        assertThat(stage.enemy().body().y()).isEqualTo(1);
    }

    @Test
    void duckingDodgesTheKingsScytheButNotHisWave() {
        PlayFixture stage = PlayFixture.arena();
        stage.hero().chain().health().increaseMax(1_000);
        Creature king = stage.spawn(CreatureKind.KING, 10, new StalkBehaviour());
        Map<String, Boolean> hurt = new TreeMap<>();
        stage.press("s");
        while (hurt.size() < 2) {
            int before = stage.hero().health();
            stage.until(() -> !stage.world().shots().isEmpty());
            stage.tick(60);
            hurt.put(king.trigger().lastMode(), stage.hero().health() < before);
            stage.until(() -> EnemyBrain.of(king).orElseThrow().isWindingUp()
                    && stage.world().shots().size() < 2);
            stage.until(() -> !EnemyBrain.of(king).orElseThrow().isWindingUp());
        }
        assertThat(hurt).isEqualTo(Map.of("scythe", false, "wave", true));
    }

    @Test
    void anEyeShootsOnlyAtWhatMoves() {
        PlayFixture stage =
                new TestLevelBuilder().with(CreatureKind.EYE, 12, 4).open().tick(300);
        assertThat(stage.count(EffectCue.NOTICE)).isZero();
        stage.tap("d").until(() -> stage.hero().health() < 100);
        assertThat(stage.enemy().trigger().lastMode()).isEqualTo("dart");
    }

    @Test
    void aSentryIsDetachedByItsDeath() {
        PlayFixture stage =
                new TestLevelBuilder().with(CreatureKind.SNUFFER, 12, 4).open();
        assertThat(stage.hero().movementObservers().entries())
                .singleElement()
                .matches(entry -> entry.id() == stage.enemy().id() && entry.observer() instanceof SentryObserver);
        stage.hit(stage.enemy(), 100);
        stage.hold("d", 100);
        assertThat(stage.hero().movementObservers().count()).isZero();
        assertThat(stage.count(EffectCue.DETACH)).isOne();
        assertThat(stage.count(EffectCue.SNUFF)).isZero();
    }

    @Test
    void aLivingSentryWithoutItsObserverNoticesNothing() {
        PlayFixture stage = new TestLevelBuilder().with(CreatureKind.EYE, 12, 4).open();
        stage.hero().movementObservers().detach(stage.enemy().id());
        assertThat(stage.hold("d", 100).count(EffectCue.NOTICE)).isZero();
    }

    @Test
    void aWailerHearsThroughAWallAndRaisesTheDeadEachTime() {
        TestLevelBuilder yard =
                new TestLevelBuilder().with(CreatureKind.SKELETON, 18, 1).with(CreatureKind.WAILER, 15, 4);
        IntStream.range(1, 20).forEach(row -> yard.tiles.set(12, row, TileType.SOLID));
        PlayFixture stage = yard.open();
        assertThat(stage.tick(100).enemy().alive()).isFalse();
        for (int round = 0; round < 2; round++) {
            stage.tick(200).tap("space").until(() -> stage.enemy().alive());
            stage.hit(stage.enemy(), 100);
        }
        assertThat(stage.count(EffectCue.RISE)).isEqualTo(2);
    }

    @Test
    void eachCastersSpellEndsWithIt() {
        PlayFixture stage = PlayFixture.arena();
        Creature goblin = stage.spawn(CreatureKind.GOBLIN, 6);
        Creature banner = stage.spawn(CreatureKind.BANNER, 8);
        Creature witch = stage.spawn(CreatureKind.WITCH, 10);
        stage.tick(1);
        assertThat(List.of(
                        goblin.stats().defense(),
                        witch.stats().defense(),
                        banner.stats().defense(),
                        stage.hero().stats().attack()))
                .containsExactly(12, 12, 2, 1);
        stage.hit(banner, 100);
        assertThat(List.of(goblin.stats().defense(), stage.hero().stats().attack()))
                .containsExactly(2, 1);
        stage.hit(witch, 100);
        assertThat(stage.hero().stats().attack()).isEqualTo(2);
    }
}
