package patternkeep.rules.stats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class QueriesTest {
    @Test
    void everyBrokerDoublesEachAskersAttackOnce() {
        Queries queries = new Queries();
        queries.size = 10;
        queries.gather();
        Queries.Game game = new Queries.Game();
        game.subscribe(queries);
        Queries.GdxAi gdxAi = new Queries.GdxAi();
        gdxAi.subscribe(queries);
        Queries.Guava guava = new Queries.Guava();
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
