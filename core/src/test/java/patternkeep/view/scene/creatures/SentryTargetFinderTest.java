package patternkeep.view.scene.creatures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.creatures.CreatureSpec;
import patternkeep.rules.effects.Subject;
import patternkeep.rules.physics.EndlessFlatFloor;
import patternkeep.rules.world.World;

class SentryTargetFinderTest {
    private final World world = new World(new EndlessFlatFloor(), 1, new Subject<>());
    private final Creature player = world.spawn(CreatureSpec.of(CreatureKind.PLAYER, 0, 0));
    private final Creature eye = world.spawn(CreatureSpec.of(CreatureKind.EYE, 5, 3));

    @Test
    void aSentryWatchesOnlyWhileItsObserverIsAttached() {
        world.tick(List.of());
        assertThat(SentrySightLineTargetLookup.targetOf(eye, world)).containsSame(player);

        player.movementObservers().detach(eye.id());
        assertThat(SentrySightLineTargetLookup.targetOf(eye, world)).isEmpty();
    }

    @Test
    void aSentryDoesNotWatchBeyondItsReach() {
        world.tick(List.of());
        player.moveBy(-20, 0);

        assertThat(SentrySightLineTargetLookup.targetOf(eye, world)).isEmpty();
    }
}
