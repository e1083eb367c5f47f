package patternkeep.view.hud;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.math.Rectangle;
import java.util.List;
import org.junit.jupiter.api.Test;

class CrowdTest {

    private final Crowd crowd = new Crowd();

    private static Rectangle boxAt(int x) {
        return new Rectangle(x, 0, 100, 20);
    }

    private static StatTag attack(int value) {
        return new StatTag(Integer.toString(value), "2", "", List.of());
    }

    @Test
    void neighboursWithTheSameStatsShareOneTag() {
        assertThat(crowd.hang(attack(2), boxAt(0))).isTrue();
        assertThat(crowd.hang(attack(2), boxAt(30))).isFalse();
        assertThat(crowd.hang(attack(2), boxAt(130))).isTrue();
    }

    @Test
    void tagsThatDifferStackTwoHighAndNoHigher() {
        Rectangle second = boxAt(0);
        crowd.hang(attack(2), boxAt(0));

        assertThat(crowd.hang(attack(4), second)).isTrue();
        assertThat(second).isEqualTo(new Rectangle(0, 21, 100, 20));
        assertThat(crowd.hang(attack(8), boxAt(0))).isFalse();
    }

    @Test
    void theLastFramesTagsAreInNobodysWay() {
        crowd.hang(attack(2), boxAt(0));
        crowd.clear();
        crowd.hang(attack(2), boxAt(500));

        assertThat(crowd.hang(attack(2), boxAt(0))).isTrue();
    }
}
