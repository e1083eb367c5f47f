package patternkeep.view.scene;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.creatures.Recruit;
import patternkeep.rules.effects.Subject;
import patternkeep.rules.physics.FlatFloor;
import patternkeep.rules.world.World;

class GazeTest {
    private final World world = new World(new FlatFloor(), 1, new Subject<>());
    private final Creature player = world.spawn(Recruit.of(Kind.PLAYER, 0, 0));
    private final Creature eye = world.spawn(Recruit.of(Kind.EYE, 5, 3));

    @Test
    void aSentryGazesOnlyWhileItsObserverIsAttached() {
        world.tick(List.of());
        assertThat(Gaze.preyOf(eye, world)).containsSame(player);

        player.watchers().detach(eye.id());
        assertThat(Gaze.preyOf(eye, world)).isEmpty();
    }

    @Test
    void aGazeEndsWithTheSentrysReach() {
        world.tick(List.of());
        player.shift(-20, 0);

        assertThat(Gaze.preyOf(eye, world)).isEmpty();
    }
}
