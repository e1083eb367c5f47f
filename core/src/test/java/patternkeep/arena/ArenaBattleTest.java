package patternkeep.arena;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import patternkeep.input.InputAction;
import patternkeep.level.LevelLoader;
import patternkeep.rules.commands.Command;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.levels.LevelPlan;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.rules.levelscripts.LevelOutcome;

class ArenaBattleTest {
    private static final LevelPlan FIELD = LevelLoader.arena().plan();

    private final AtomicLong clock = new AtomicLong();
    private final GoblinStressTestBattle battle = new GoblinStressTestBattle(FIELD, () -> clock.addAndGet(1_000_000));

    private void finishSpawning() {
        while (battle.isSpawning()) {
            battle.tick(List.of());
        }
    }

    private List<Creature> goblins() {
        return battle.mapRunner()
                .world()
                .roster()
                .opponentsOf(battle.mapRunner().player());
    }

    @Test
    void asManyComeAsWereAskedForAndAllLandOnTheField() {
        battle.addGoblins(100);
        battle.addGoblins(300);
        finishSpawning();
        for (int tick = 0; tick < 120; tick++) {
            battle.tick(List.of());
        }

        assertThat(battle.goblins()).isEqualTo(400);
        assertThat(goblins())
                .hasSize(400)
                .allMatch(goblin -> goblin.alive() && goblin.body().onGround());
        assertThat(goblins())
                .filteredOn(goblin -> goblin.kind() == CreatureKind.ARCHER)
                .hasSize(100);
    }

    @Test
    void waitingGoblinsCountTowardsTheLimit() {
        assertThat(battle.addGoblins(GoblinStressTestBattle.MAX_GOBLINS - 1)).isTrue();
        battle.tick(List.of());
        assertThat(battle.addGoblins(5)).isTrue();
        assertThat(battle.addGoblins(1)).isFalse();
    }

    @Test
    void deadGoblinsAreRevivedBeforeAnyNewOneIsCreated() {
        battle.addGoblins(10);
        finishSpawning();
        goblins().subList(0, 4).forEach(battle.mapRunner().world().combat()::kill);
        assertThat(battle.goblins()).isEqualTo(6);

        battle.addGoblins(5);
        finishSpawning();

        assertThat(battle.goblins()).isEqualTo(11);
        assertThat(goblins())
                .hasSize(11)
                .allMatch(goblin -> goblin.health() == goblin.kind().health());
    }

    @Test
    void theFighterIsStruckAgainAndAgainButNeverFalls() {
        Creature fighter = battle.mapRunner().player();
        AtomicLong lost = new AtomicLong();
        battle.mapRunner().events().subscribe(event -> {
            if (event instanceof GameEvent.Struck struck && struck.creature() == fighter.id()) {
                lost.addAndGet(struck.lost());
            }
        });
        battle.addGoblins(300);

        for (int tick = 0; tick < 1_200; tick++) {
            battle.tick(List.of());
        }

        assertThat(lost).hasValueGreaterThan(fighter.chain().health().maxPoints());
        assertThat(battle.mapRunner().world().outcome()).isEqualTo(LevelOutcome.PLAYING);
    }

    @Test
    void eachSystemIsTimedOnceATick() {
        battle.tick(List.of());

        assertThat(battle.systemTimings())
                .extracting(EntitySystemProfiler.Timing::name)
                .containsSubsequence("EnemyBrain", "Movement", "Shot");
        assertThat(battle.systemTimings())
                .allMatch(timing ->
                        timing.durations().mean() == 1 && timing.durations().ago(1) == 0);
        assertThat(battle.tickDurations().mean())
                .isEqualTo(2.0 * battle.systemTimings().size() + 1);
    }

    @Test
    void theProfilerChangesNothingInTheWorld() {
        LevelPlan plan = LevelLoader.builtIn(1).plan();
        MapLevelRunner plain = new MapLevelRunner(plan, 1);
        MapLevelRunner timed = new MapLevelRunner(plan, 1);
        EntitySystemProfiler.install(timed.world(), clock::get);

        for (int tick = 0; tick < 600; tick++) {
            List<Command> commands =
                    tick == 0 ? List.of(InputAction.RIGHT.onPress(), InputAction.PRIMARY.onPress()) : List.of();
            plain.advance(commands);
            timed.advance(commands);
        }

        assertThat(timed.player().trigger().launchedCount()).isPositive();
        assertThat(timed.world().save()).isEqualTo(plain.world().save());
    }

    @Test
    void aDurationHistoryKeepsOnlyTheLatest() {
        RecentTaskDurations durations = new RecentTaskDurations();
        assertThat(durations.mean()).isZero();
        durations.add(90_000_000);
        durations.add(10_000_000);
        assertThat(List.of(durations.mean(), durations.max(), durations.ago(0))).containsExactly(50.0, 90.0, 10.0);

        for (int i = 2; i <= RecentTaskDurations.KEPT; i++) {
            durations.add(10_000_000);
        }

        assertThat(List.of(durations.mean(), durations.max())).containsOnly(10.0);
    }
}
