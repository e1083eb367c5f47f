package patternkeep.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import patternkeep.rules.behaviour.Brain;
import patternkeep.rules.behaviour.Tactic;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.effects.Cue;
import patternkeep.rules.effects.Haunting;
import patternkeep.rules.physics.Ground;

class FoesTest {
    private static final int SHORTEST_WIND_UP_TICKS = 20;

    @ParameterizedTest
    @EnumSource(names = {"GOBLIN", "ARCHER", "SHAMAN", "KNIGHT", "BAT", "SKELETON", "WITCH", "KING"})
    void everyAttackIsWoundUpFirst(Kind kind) {
        Stage stage = Stage.arena();
        stage.spawn(kind, -3, Tactic.usualFor(kind)).fighter().legs().face(1);
        stage.until(() -> stage.count(Cue.WINDUP) > 0);
        assertThat(stage.hero().health()).isEqualTo(100);
        assertThat(stage.until(() -> stage.hero().health() < 100)).isGreaterThan(SHORTEST_WIND_UP_TICKS);
    }

    @Test
    void aJumpClearsAKnightsCharge() {
        Stage stage = Stage.arena();
        Creature knight = stage.spawn(Kind.KNIGHT, 6, Tactic.STALK);
        stage.until(() -> knight.body().x() < 4);
        stage.hold("space", 30).land();
        assertThat(knight.body().x()).isNegative();
        assertThat(stage.hero().health()).isEqualTo(100);
    }

    @Test
    void aChargeStopsAtALedge() {
        Yard yard = new Yard().with(Kind.KNIGHT, 11, 1);
        yard.tiles.set(7, 0, Ground.AIR);
        yard.tiles.set(6, 0, Ground.AIR);
        Stage stage = yard.open().tick(300);
        assertThat(stage.count(Cue.LUNGE)).isPositive();
        assertThat(stage.enemy().body().y()).isEqualTo(1);
    }

    @Test
    void duckingDodgesTheKingsScytheButNotHisWave() {
        Stage stage = Stage.arena();
        stage.hero().chain().health().grow(1_000);
        Creature king = stage.spawn(Kind.KING, 10, Tactic.STALK);
        Map<String, Boolean> hurt = new TreeMap<>();
        stage.press("s");
        while (hurt.size() < 2) {
            int before = stage.hero().health();
            stage.until(() -> !stage.world().shots().isEmpty());
            stage.tick(60);
            hurt.put(king.trigger().lastMode(), stage.hero().health() < before);
            stage.until(() -> Brain.of(king).orElseThrow().isWindingUp()
                    && stage.world().shots().size() < 2);
            stage.until(() -> !Brain.of(king).orElseThrow().isWindingUp());
        }
        assertThat(hurt).isEqualTo(Map.of("scythe", false, "wave", true));
    }

    @Test
    void anEyeShootsOnlyAtWhatMoves() {
        Stage stage = new Yard().with(Kind.EYE, 12, 4).open().tick(300);
        assertThat(stage.count(Cue.NOTICE)).isZero();
        stage.tap("d").until(() -> stage.hero().health() < 100);
        assertThat(stage.enemy().trigger().lastMode()).isEqualTo("dart");
    }

    @Test
    void aSentryIsDetachedByItsDeath() {
        Stage stage = new Yard().with(Kind.SNUFFER, 12, 4).open();
        assertThat(stage.hero().watchers().hauntings())
                .containsExactly(Map.entry(stage.enemy().id(), Haunting.SENTRY));
        stage.hit(stage.enemy(), 100);
        stage.hold("d", 100);
        assertThat(stage.hero().watchers().count()).isZero();
        assertThat(stage.count(Cue.DETACH)).isOne();
        assertThat(stage.count(Cue.SNUFF)).isZero();
    }

    @Test
    void aLivingSentryWithoutItsObserverNoticesNothing() {
        Stage stage = new Yard().with(Kind.EYE, 12, 4).open();
        stage.hero().watchers().detach(stage.enemy().id());
        assertThat(stage.hold("d", 100).count(Cue.NOTICE)).isZero();
    }

    @Test
    void aWailerHearsThroughAWallAndRaisesTheDeadEachTime() {
        Yard yard = new Yard().with(Kind.SKELETON, 18, 1).with(Kind.WAILER, 15, 4);
        IntStream.range(1, 20).forEach(row -> yard.tiles.set(12, row, Ground.SOLID));
        Stage stage = yard.open();
        assertThat(stage.tick(100).enemy().alive()).isFalse();
        for (int round = 0; round < 2; round++) {
            stage.tick(200).tap("space").until(() -> stage.enemy().alive());
            stage.hit(stage.enemy(), 100);
        }
        assertThat(stage.count(Cue.RISE)).isEqualTo(2);
    }

    @Test
    void eachCastersSpellEndsWithIt() {
        Stage stage = Stage.arena();
        Creature goblin = stage.spawn(Kind.GOBLIN, 6);
        Creature banner = stage.spawn(Kind.BANNER, 8);
        Creature witch = stage.spawn(Kind.WITCH, 10);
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
