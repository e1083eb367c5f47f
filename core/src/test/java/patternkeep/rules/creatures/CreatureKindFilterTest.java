package patternkeep.rules.creatures;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import patternkeep.rules.effects.Subject;
import patternkeep.rules.physics.EndlessFlatFloor;
import patternkeep.rules.world.World;

class CreatureKindFilterTest {
    private final World world = new World(new EndlessFlatFloor(), 1, new Subject<>());
    private final CachedCreaturesByKind sentries = new CachedCreaturesByKind(CreatureKind::isSentry);

    @Test
    void newcomersOfTheWantedKindsJoinOnce() {
        Creature eye = world.spawn(CreatureSpec.of(CreatureKind.EYE, 0, 0));
        assertThat(sentries.creaturesIn(world.roster())).containsExactly(eye);

        world.spawn(CreatureSpec.of(CreatureKind.GOBLIN, 0, 0));
        Creature wailer = world.spawn(CreatureSpec.of(CreatureKind.WAILER, 0, 0));

        assertThat(sentries.creaturesIn(world.roster())).containsExactly(eye, wailer);
    }

    @Test
    void aRestoredWorldIsMusteredAfresh() {
        int eye = world.spawn(CreatureSpec.of(CreatureKind.EYE, 0, 0)).id();
        sentries.creaturesIn(world.roster());

        CreatureRoster restored = World.restore(world.save(), new Subject<>()).roster();

        assertThat(sentries.creaturesIn(restored)).containsExactly(restored.get(eye));
    }
}
