package patternkeep.view.scene.creatures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.creatures.CreatureSpec;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.effects.Subject;
import patternkeep.rules.physics.EndlessFlatFloor;
import patternkeep.rules.world.World;
import patternkeep.view.scene.drawing.OnScreenCheck;

class CreatureAnimatorTest {
    private final Subject<GameEvent> events = new Subject<>();
    private final World world = new World(new EndlessFlatFloor(), 1, events);
    private final Creature goblin = world.spawn(CreatureSpec.of(CreatureKind.GOBLIN, 0, 0));
    private final CreatureAnimator watched = new CreatureAnimator(OnScreenCheck.EVERYTHING);
    private final CreatureAnimator unwatched = new CreatureAnimator((x, y, margin) -> false);

    @Test
    void aCreatureComesBackIntoViewAsIfItHadBeenWatchedAllAlong() {
        watched.stateOf(goblin).onHit();
        unwatched.stateOf(goblin).onHit();
        goblin.moveBy(40, 0);
        goblin.dropHealthToZero();

        for (int tick = 0; tick < 100; tick++) {
            watched.tick(world);
            unwatched.tick(world);
        }

        assertThat(unwatched.stateOf(goblin)).usingRecursiveComparison().isEqualTo(watched.stateOf(goblin));
        assertThat(unwatched.stateOf(goblin).x(0)).isEqualTo(40);
    }

    @Test
    void aBlessingShowsAtOnceAndEndsWithItsCaster() {
        events.subscribe(watched);
        Creature shaman = world.spawn(CreatureSpec.of(CreatureKind.SHAMAN, 3, 0));
        assertThat(watched.stateOf(goblin).isEmpowered(goblin.stats())).isFalse();

        world.tick(List.of());
        assertThat(watched.stateOf(goblin).isEmpowered(goblin.stats())).isTrue();

        world.combat().kill(shaman);
        assertThat(watched.stateOf(goblin).isEmpowered(goblin.stats())).isFalse();
    }
}
