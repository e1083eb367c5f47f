package patternkeep.view.scene.scenery;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.math.GridPoint2;
import java.util.Set;
import org.junit.jupiter.api.Test;
import patternkeep.rules.creatures.CreatureKind;

class SecretAreasTest {
    private final SecretAreas areas = new SecretAreas(
            Set.of(new GridPoint2(5, 0), new GridPoint2(6, 0), new GridPoint2(7, 0), new GridPoint2(20, 0)));

    private float opacityAt(double x) {
        return areas.opacityAt(x, 0.5);
    }

    private void standAt(double x) {
        for (int tick = 0; tick < 60; tick++) {
            areas.tick(CreatureKind.PLAYER.bodyAt(x, 0));
        }
    }

    @Test
    void touchingACoverFadesAllOfItAndNoOther() {
        standAt(4.5);

        assertThat(opacityAt(7.5)).isLessThan(0.2f);
        assertThat(opacityAt(20.5)).isEqualTo(1);
    }

    @Test
    void aCoverReturnsWhenThePlayerLeaves() {
        standAt(6);
        standAt(12);

        assertThat(opacityAt(6)).isEqualTo(1);
    }
}
