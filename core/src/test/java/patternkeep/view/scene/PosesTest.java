package patternkeep.view.scene;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.creatures.Recruit;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.effects.Subject;
import patternkeep.rules.physics.FlatFloor;
import patternkeep.rules.world.World;

class PosesTest {
    private final Subject<GameEvent> events = new Subject<>();
    private final World world = new World(new FlatFloor(), 1, events);
    private final Creature goblin = world.spawn(Recruit.of(Kind.GOBLIN, 0, 0));
    private final Poses watched = new Poses(Sight.EVERYTHING);
    private final Poses unwatched = new Poses((x, y, margin) -> false);

    @Test
    void aCreatureComesBackIntoViewAsIfItHadBeenWatchedAllAlong() {
        watched.of(goblin).struck();
        unwatched.of(goblin).struck();
        goblin.shift(40, 0);
        goblin.fall();

        for (int tick = 0; tick < 100; tick++) {
            watched.tick(world);
            unwatched.tick(world);
        }

        assertThat(unwatched.of(goblin)).usingRecursiveComparison().isEqualTo(watched.of(goblin));
        assertThat(unwatched.of(goblin).x(0)).isEqualTo(40);
    }

    @Test
    void aBlessingShowsAtOnceAndEndsWithItsCaster() {
        events.subscribe(watched);
        Creature shaman = world.spawn(Recruit.of(Kind.SHAMAN, 3, 0));
        assertThat(watched.of(goblin).isEmpowered(goblin.stats())).isFalse();

        world.tick(List.of());
        assertThat(watched.of(goblin).isEmpowered(goblin.stats())).isTrue();

        world.combat().dispel(shaman);
        assertThat(watched.of(goblin).isEmpowered(goblin.stats())).isFalse();
    }
}
