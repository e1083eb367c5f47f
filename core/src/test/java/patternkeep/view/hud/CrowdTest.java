package patternkeep.view.hud;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.math.Rectangle;
import java.util.List;
import org.junit.jupiter.api.Test;

class CrowdTest {
    private static final Rectangle SPOT = new Rectangle(0, 0, 100, 20);

    private final Crowd crowd = new Crowd();

    private static StatTag attack(int value) {
        return new StatTag(Integer.toString(value), "2", "", List.of());
    }

    @Test
    void neighboursWithTheSameStatsShareOneTag() {
        assertThat(crowd.hang(attack(2), SPOT)).contains(SPOT);
        assertThat(crowd.hang(attack(2), new Rectangle(30, 0, 100, 20))).isEmpty();
        assertThat(crowd.hang(attack(2), new Rectangle(130, 0, 100, 20))).isPresent();
    }

    @Test
    void tagsThatDifferStackTwoHighAndNoHigher() {
        crowd.hang(attack(2), SPOT);

        assertThat(crowd.hang(attack(4), SPOT)).contains(new Rectangle(0, 21, 100, 20));
        assertThat(crowd.hang(attack(8), SPOT)).isEmpty();
    }
}
