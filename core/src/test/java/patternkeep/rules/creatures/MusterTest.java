package patternkeep.rules.creatures;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import patternkeep.rules.effects.Subject;
import patternkeep.rules.physics.FlatFloor;
import patternkeep.rules.world.World;

class MusterTest {
    private final World world = new World(new FlatFloor(), 1, new Subject<>());
    private final Muster sentries = new Muster(Kind::isSentry);

    @Test
    void newcomersOfTheWantedKindsJoinOnce() {
        Creature eye = world.spawn(Recruit.of(Kind.EYE, 0, 0));
        assertThat(sentries.in(world.roster())).containsExactly(eye);

        world.spawn(Recruit.of(Kind.GOBLIN, 0, 0));
        Creature wailer = world.spawn(Recruit.of(Kind.WAILER, 0, 0));

        assertThat(sentries.in(world.roster())).containsExactly(eye, wailer);
    }

    @Test
    void aRestoredWorldIsMusteredAfresh() {
        int eye = world.spawn(Recruit.of(Kind.EYE, 0, 0)).id();
        sentries.in(world.roster());

        Roster restored = World.restore(world.save(), new Subject<>()).roster();

        assertThat(sentries.in(restored)).containsExactly(restored.get(eye));
    }
}
