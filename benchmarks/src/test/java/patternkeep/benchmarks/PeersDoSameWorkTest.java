package patternkeep.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patternkeep.rules.EffectCue;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.effects.GameEvent;

/** A comparison means something only if its contenders do the same work. */
class PeersDoSameWorkTest {
    @ParameterizedTest
    @CsvSource({"1, 950", "4, 808"})
    void everyChainCostsTheSameHealth(int size, int lost) throws Exception {
        ShieldBenchmark shields = new ShieldBenchmark();
        shields.size = size;
        shields.buildChains();

        assertThat(List.of(shields.game(), shields.gameMeasured(), shields.commonsChain(), shields.plainLoop()))
                .containsOnly(lost);
    }

    @Test
    void aLearnersShieldCostsTheSameHealthAsTheBuiltInOne() throws Exception {
        LearnerCodeBenchmark shields = new LearnerCodeBenchmark();
        shields.size = 1;
        shields.buildChains();

        assertThat(List.of(shields.game(), shields.builtIn())).containsOnly(999);
        for (int lost : List.of(998, 998, 950, 998)) {
            assertThat(List.of(shields.gameWithState(), shields.builtInWithState()))
                    .containsOnly(lost);
        }
    }

    @Test
    void everySubjectTellsEachObserverOnce() {
        ObserverBenchmark observers = new ObserverBenchmark();
        observers.size = 4;
        observers.subscribe();
        List<Runnable> subjects = List.of(observers::game, observers::ashleySignal, observers::gdxAi, observers::guava);

        for (Runnable subject : subjects) {
            observers.counters.forEach(counter -> counter.count = 0);
            subject.run();
            assertThat(observers.counters).extracting(counter -> counter.count).containsExactly(1L, 30L, 21L, 1L);
        }
    }

    @Test
    void theBattleKeepsItsSizeAndEveryoneFightsInIt() {
        BenchmarkBattle battle = new BenchmarkBattle(100);
        List<GameEvent> events = new ArrayList<>();
        battle.mapRunner.events().subscribe(events::add);

        for (int tick = 0; tick < 1_800; tick++) {
            battle.tick(battle.mapRunner::advance);
        }

        List<Creature> all = battle.mapRunner.world().roster().all();
        assertThat(all).hasSize(102).allMatch(Creature::alive);
        assertThat(all)
                .filteredOn(each -> each.kind() != CreatureKind.SHAMAN)
                .allMatch(each -> each.trigger().launchedCount() > 0);
        assertThat(events).anyMatch(event -> event instanceof GameEvent.Cued cued && cued.cue() == EffectCue.KILL);
        assertThat(battle.mapRunner.world().broker().entries()).hasSize(200);
    }

    @Test
    void aTargetIsMissedIfAnySizeMissesIt() {
        BenchmarkTimings times = new BenchmarkTimings();
        List.of(9.0, 2.0, 1.0).forEach(score -> times.add("game", 1, score));
        times.add("game", 10, 30);
        times.add("peer", 1, 4);
        times.add("peer", 10, 20);

        assertThat(BenchmarkTarget.aheadOf("peer").verdict(times))
                .isEqualTo("MISSED: game / peer, at most 1.00: 0.500; 1.50");
        assertThat(BenchmarkTarget.within(2, "peer").verdict(times)).startsWith("met");
        assertThat(BenchmarkTarget.growsEachStep(12).verdict(times))
                .startsWith("MISSED")
                .endsWith("15.0");
    }
}
