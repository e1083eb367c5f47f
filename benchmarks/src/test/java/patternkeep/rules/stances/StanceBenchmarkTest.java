package patternkeep.rules.stances;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import patternkeep.rules.EffectCue;

class StanceBenchmarkTest {
    @Test
    void thePeersMoveTheBodyAsTheGameDoes() {
        List<Double> path = pathOf(StanceBenchmark::game);

        assertThat(path).anyMatch(x -> x > 0).anyMatch(x -> x < 0);
        assertThat(pathOf(StanceBenchmark::gdxAi)).isEqualTo(path);
        assertThat(pathOf(StanceBenchmark::plainSwitch)).isEqualTo(path);
    }

    private static List<Double> pathOf(Consumer<StanceBenchmark> contender) {
        StanceBenchmark stances = new StanceBenchmark();
        stances.size = 1;
        List<Double> path = new ArrayList<>();
        for (int round = 0; round < 100; round++) {
            contender.accept(stances);
            path.add(stances.fighter.body().x());
        }
        assertThat(stances.heard).isEqualTo(EffectCue.DUCK);
        return path;
    }
}
