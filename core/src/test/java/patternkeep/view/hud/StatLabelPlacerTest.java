package patternkeep.view.hud;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.math.Rectangle;
import java.util.List;
import org.junit.jupiter.api.Test;

class StatLabelPlacerTest {

    private final StatLabelPlacer placer = new StatLabelPlacer();

    private static Rectangle boxAt(int x) {
        return new Rectangle(x, 0, 100, 20);
    }

    private static EnemyStatLabel attack(int value) {
        return new EnemyStatLabel(Integer.toString(value), "2", "", List.of());
    }

    @Test
    void neighboursWithTheSameStatsShareOneLabel() {
        assertThat(placer.place(attack(2), boxAt(0))).isTrue();
        assertThat(placer.place(attack(2), boxAt(30))).isFalse();
        assertThat(placer.place(attack(2), boxAt(130))).isTrue();
    }

    @Test
    void labelsThatDifferStackTwoHighAndNoHigher() {
        Rectangle second = boxAt(0);
        placer.place(attack(2), boxAt(0));

        assertThat(placer.place(attack(4), second)).isTrue();
        assertThat(second).isEqualTo(new Rectangle(0, 21, 100, 20));
        assertThat(placer.place(attack(8), boxAt(0))).isFalse();
    }

    @Test
    void labelsOfThePreviousFrameTakeNoSpace() {
        placer.place(attack(2), boxAt(0));
        placer.clear();
        placer.place(attack(2), boxAt(500));

        assertThat(placer.place(attack(2), boxAt(0))).isTrue();
    }
}
