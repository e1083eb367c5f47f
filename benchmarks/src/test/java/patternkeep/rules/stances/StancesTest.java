package patternkeep.rules.stances;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import patternkeep.rules.effects.Cue;

class StancesTest {
    @Test
    void thePeersMoveTheBodyAsTheGameDoes() {
        List<Double> path = pathOf(Stances::game);

        assertThat(path).anyMatch(x -> x > 0).anyMatch(x -> x < 0);
        assertThat(pathOf(Stances::gdxAi)).isEqualTo(path);
        assertThat(pathOf(Stances::plainSwitch)).isEqualTo(path);
    }

    private static List<Double> pathOf(Consumer<Stances> contender) {
        Stances stances = new Stances();
        stances.size = 1;
        List<Double> path = new ArrayList<>();
        for (int round = 0; round < 100; round++) {
            contender.accept(stances);
            path.add(stances.fighter.body().x());
        }
        assertThat(stances.heard).isEqualTo(Cue.DUCK);
        return path;
    }
}
