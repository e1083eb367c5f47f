package patternkeep.view.scene;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import patternkeep.rules.creatures.Kind;

class CrushTest {
    private final Crush crush = new Crush();

    @Test
    void onlyInAHordeIsAnyoneLostAndOnlyBehindAnother() {
        for (int i = 0; i < Crush.ALWAYS_DRAWN; i++) {
            assertThat(hides(3, 1)).isFalse();
        }

        assertThat(hides(3.1, 1)).isTrue();
        assertThat(hides(4, 1)).isFalse();
        assertThat(hides(3, 2)).isFalse();
    }

    private boolean hides(double x, double y) {
        return crush.hides(Kind.GOBLIN.bodyAt(x, y));
    }
}
