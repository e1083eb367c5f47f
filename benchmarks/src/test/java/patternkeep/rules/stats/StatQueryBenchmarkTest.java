package patternkeep.rules.stats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class StatQueryBenchmarkTest {
    @Test
    void everyBrokerDoublesEachAskersAttackOnce() {
        StatQueryBenchmark queries = new StatQueryBenchmark();
        queries.size = 10;
        queries.gather();
        StatQueryBenchmark.Game game = new StatQueryBenchmark.Game();
        game.subscribe(queries);
        StatQueryBenchmark.GdxAi gdxAi = new StatQueryBenchmark.GdxAi();
        gdxAi.subscribe(queries);
        StatQueryBenchmark.Guava guava = new StatQueryBenchmark.Guava();
        guava.subscribe(queries);

        for (int turn = 0; turn < 50; turn++) {
            assertThat(List.of(
                            queries.game(game),
                            queries.gameWithTenAskers(game),
                            queries.broadcast(),
                            queries.gdxAi(gdxAi),
                            queries.guava(guava)))
                    .containsOnly(4);
        }
    }
}
