package patternkeep.tools.arena;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import patternkeep.rules.commands.Action;
import patternkeep.rules.commands.Command;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.levels.LevelPlan;
import patternkeep.rules.levels.Quest;
import patternkeep.rules.world.Outcome;
import patternkeep.tools.levels.Levels;

class MeleeTest {
    private static final LevelPlan FIELD = Levels.arena().plan();

    private final AtomicLong clock = new AtomicLong();
    private final Melee melee = new Melee(FIELD, () -> clock.addAndGet(1_000_000));

    private void finishPouring() {
        while (melee.isPouring()) {
            melee.tick(List.of());
        }
    }

    private List<Creature> goblins() {
        return melee.quest().world().roster().foesOf(melee.quest().player());
    }

    @Test
    void asManyComeAsWereAskedForAndAllLandOnTheField() {
        melee.pour(100);
        melee.pour(300);
        finishPouring();
        for (int tick = 0; tick < 120; tick++) {
            melee.tick(List.of());
        }

        assertThat(melee.goblins()).isEqualTo(400);
        assertThat(goblins())
                .hasSize(400)
                .allMatch(goblin -> goblin.alive() && goblin.body().onGround());
        assertThat(goblins()).filteredOn(goblin -> goblin.kind() == Kind.ARCHER).hasSize(100);
    }

    @Test
    void thoseWhoWaitCountTowardsTheLimit() {
        assertThat(melee.pour(Melee.MOST_GOBLINS - 1)).isTrue();
        melee.tick(List.of());
        assertThat(melee.pour(5)).isTrue();
        assertThat(melee.pour(1)).isFalse();
    }

    @Test
    void theFallenArePouredAgainBeforeAnyNewOneIsMade() {
        melee.pour(10);
        finishPouring();
        goblins().subList(0, 4).forEach(melee.quest().world().combat()::dispel);
        assertThat(melee.goblins()).isEqualTo(6);

        melee.pour(5);
        finishPouring();

        assertThat(melee.goblins()).isEqualTo(11);
        assertThat(goblins())
                .hasSize(11)
                .allMatch(goblin -> goblin.health() == goblin.kind().health());
    }

    @Test
    void theFighterIsStruckAgainAndAgainButNeverFalls() {
        Creature fighter = melee.quest().player();
        AtomicLong lost = new AtomicLong();
        melee.quest().events().subscribe(event -> {
            if (event instanceof GameEvent.Struck struck && struck.creature() == fighter.id()) {
                lost.addAndGet(struck.lost());
            }
        });
        melee.pour(300);

        for (int tick = 0; tick < 1_200; tick++) {
            melee.tick(List.of());
        }

        assertThat(lost).hasValueGreaterThan(fighter.chain().health().full());
        assertThat(melee.quest().world().outcome()).isEqualTo(Outcome.PLAYING);
    }

    @Test
    void eachSystemIsTimedOnceATick() {
        melee.tick(List.of());

        assertThat(melee.systems()).extracting(Stopwatch.Lap::name).containsSubsequence("Brain", "Movement", "Shot");
        assertThat(melee.systems())
                .allMatch(lap -> lap.gauge().mean() == 1 && lap.gauge().ago(1) == 0);
        assertThat(melee.ticks().mean()).isEqualTo(2.0 * melee.systems().size() + 1);
    }

    @Test
    void aStopwatchChangesNothingInTheWorld() {
        LevelPlan plan = Levels.builtIn(1).plan();
        Quest plain = new Quest(plan, 1);
        Quest timed = new Quest(plan, 1);
        Stopwatch.on(timed.world(), clock::get);

        for (int tick = 0; tick < 600; tick++) {
            List<Command> commands = tick == 0 ? List.of(Action.RIGHT.onPress(), Action.PRIMARY.onPress()) : List.of();
            plain.advance(commands);
            timed.advance(commands);
        }

        assertThat(timed.player().trigger().launched()).isPositive();
        assertThat(timed.world().save()).isEqualTo(plain.world().save());
    }

    @Test
    void aGaugeForgetsWhatItHasNoRoomFor() {
        Gauge gauge = new Gauge();
        assertThat(gauge.mean()).isZero();
        gauge.add(90_000_000);
        gauge.add(10_000_000);
        assertThat(List.of(gauge.mean(), gauge.worst(), gauge.ago(0))).containsExactly(50.0, 90.0, 10.0);

        for (int i = 2; i <= Gauge.KEPT; i++) {
            gauge.add(10_000_000);
        }

        assertThat(List.of(gauge.mean(), gauge.worst())).containsOnly(10.0);
    }
}
