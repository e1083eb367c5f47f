package patternkeep.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import patternkeep.rules.behaviour.ChaseBehaviour;
import patternkeep.rules.behaviour.EnemyBrain;
import patternkeep.rules.behaviour.KeepDistanceBehaviour;
import patternkeep.rules.behaviour.PatrolBehaviour;
import patternkeep.rules.behaviour.StillBehaviour;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;

class BehavioursTest {
    private final PlayFixture stage = PlayFixture.arena();

    /** The least and the greatest x that the enemy reaches in ten seconds. */
    private static double[] beat(PlayFixture stage, Creature enemy) {
        double[] ends = {enemy.body().x(), enemy.body().x()};
        for (int i = 0; i < 600; i++) {
            stage.tick(1);
            ends[0] = Math.min(ends[0], enemy.body().x());
            ends[1] = Math.max(ends[1], enemy.body().x());
        }
        return ends;
    }

    @Test
    void stillEnemyAndOneWithoutABrainDoNothing() {
        Creature still = stage.spawn(CreatureKind.GOBLIN, 1, new StillBehaviour());
        Creature brainless = stage.spawn(CreatureKind.ARCHER, -5);
        stage.tick(300);
        assertThat(List.of(still.body().x(), brainless.body().x())).containsExactly(1.0, -5.0);
        assertThat(stage.hero().health()).isEqualTo(100);
    }

    @Test
    void patrolWalksFourTilesToEachSideOfItsPost() {
        assertThat(beat(stage, stage.spawn(CreatureKind.GOBLIN, 10, new PatrolBehaviour())))
                .containsExactly(new double[] {6, 14}, within(0.15));
    }

    @ParameterizedTest
    @ValueSource(strings = {"@#...g...\n##..###..", "@#.^.g.^.\n#########", "@#.#.g.#.\n#########"})
    void patrolTurnsAtLedgesSpikesAndWalls(String picture) {
        PlayFixture keep = PlayFixture.of(picture);
        assertThat(beat(keep, keep.enemy())).containsExactly(new double[] {4.65, 6.35}, within(0.1));
    }

    @Test
    void patrolWithNoRoomStandsWithoutSpinning() {
        PlayFixture keep = PlayFixture.of("@#.g.\n##.#.");
        int facing = keep.enemy().fighter().locomotion().facing();
        assertThat(keep.tick(1).enemy().fighter().locomotion().facing()).isEqualTo(facing);
    }

    @Test
    void patrolAttacksWhoeverStandsInItsWay() {
        stage.spawn(CreatureKind.GOBLIN, -3, new PatrolBehaviour());
        stage.until(() -> stage.hero().health() < 100);
        assertThat(stage.hero().health()).isEqualTo(86);
    }

    @Test
    void hitTurnsAPatrolIntoAChase() {
        Creature goblin = stage.spawn(CreatureKind.GOBLIN, 9, new PatrolBehaviour());
        EnemyBrain brain = EnemyBrain.of(goblin).orElseThrow();
        assertThat(stage.tick(10).tap("mouse-left").until(() -> goblin.health() < 30))
                .isPositive();
        assertThat(brain.behaviour()).isInstanceOf(PatrolBehaviour.class);
        stage.tick(1);
        assertThat(brain.behaviour()).isInstanceOf(ChaseBehaviour.class);
        stage.until(() -> stage.hero().health() < 100);
        assertThat(goblin.body().x()).isLessThan(2);
    }

    @Test
    void chaseNeedsSight() {
        Creature far = stage.spawn(CreatureKind.GOBLIN, 16, new ChaseBehaviour());
        stage.tick(60);
        assertThat(far.body().x()).isEqualTo(16);
        PlayFixture keep = PlayFixture.of("..#....\n@.#...g\n#######");
        keep.enemy().add(new EnemyBrain(new ChaseBehaviour(), 6.5));
        assertThat(beat(keep, keep.enemy())[0]).isGreaterThan(6.4);
    }

    @Test
    void chaseStopsAtALedge() {
        PlayFixture keep = PlayFixture.of("@.........g.\n##...#######");
        keep.enemy().add(new EnemyBrain(new ChaseBehaviour(), 10.5));
        assertThat(beat(keep, keep.enemy())[0]).isBetween(5.0, 6.0);
    }

    @Test
    void playerWhoLeavesDuringTheWindUpIsMissed() {
        Creature goblin = stage.spawn(CreatureKind.GOBLIN, 1.5, new ChaseBehaviour());
        stage.tick(1).press("a");
        assertThat(stage.count(EffectCue.WINDUP)).isEqualTo(1);
        assertThat(stage.until(() -> goblin.trigger().launchedCount() == 1)).isEqualTo(24);
        assertThat(stage.tick(10).hero().health()).isEqualTo(100);
    }

    @Test
    void killDuringTheWindUpStopsTheBlow() {
        Creature goblin = stage.spawn(CreatureKind.GOBLIN, 1.5, new ChaseBehaviour());
        stage.tick(10).hit(goblin, 30);
        assertThat(stage.tick(60).hero().health()).isEqualTo(100);
    }

    @Test
    void archerBacksAwayToSixTilesBetweenShots() {
        Creature archer = stage.spawn(CreatureKind.ARCHER, 3, new KeepDistanceBehaviour());
        stage.press("s").tick(300);
        assertThat(archer.body().x()).isBetween(6.0, 6.5);
        assertThat(archer.trigger().launchedCount()).isGreaterThanOrEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"ARCHER, 2, 86", "ARCHER, 8, 86", "ARCHER, -14, 86", "SHAMAN, 8, 84"})
    void shotHitsAStandingPlayerAndPassesOverADuckingOne(CreatureKind kind, double x, int health) {
        stage.spawn(kind, x, new KeepDistanceBehaviour());
        assertThat(stage.tick(115).hero().health()).isEqualTo(health);
        PlayFixture ducked = PlayFixture.arena();
        Creature shooter = ducked.spawn(kind, x, new KeepDistanceBehaviour());
        assertThat(ducked.press("s").tick(115).hero().health()).isEqualTo(100);
        assertThat(shooter.trigger().launchedCount()).isEqualTo(1);
    }

    @Test
    void enemiesDoNotHurtEachOther() {
        Creature between = stage.spawn(CreatureKind.BOT, 4);
        stage.spawn(CreatureKind.ARCHER, 8, new KeepDistanceBehaviour());
        stage.until(() -> stage.hero().health() < 100);
        assertThat(between.health()).isEqualTo(100);
    }
}
