package patternkeep.view.scene.creatures;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import patternkeep.rules.creatures.CreatureKind;

class HiddenCreatureCullerTest {
    private final HiddenCreatureCuller culler = new HiddenCreatureCuller();

    @Test
    void aCreatureIsHiddenOnlyBehindAnotherInALargeCrowd() {
        for (int i = 0; i < HiddenCreatureCuller.ALWAYS_DRAWN; i++) {
            assertThat(isHidden(3, 1)).isFalse();
        }

        assertThat(isHidden(3.1, 1)).isTrue();
        assertThat(isHidden(4, 1)).isFalse();
        assertThat(isHidden(3, 2)).isFalse();
    }

    private boolean isHidden(double x, double y) {
        return culler.isHidden(CreatureKind.GOBLIN.bodyAt(x, y));
    }
}
