package patternkeep.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import patternkeep.rules.behaviour.ChaseBehaviour;
import patternkeep.rules.behaviour.LurkBehaviour;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.effects.Subject;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.world.World;

class WorldsOnThreadsTest {
    /** The title's bot and a summary each run worlds beside the game's own. */
    @Test
    void worldsThatAreBuiltAtTheSameTimeAreAllTheSame() throws Exception {
        PlayFixture stage = PlayFixture.arena();
        stage.spawn(CreatureKind.SHAMAN, 4, new ChaseBehaviour());
        stage.spawn(CreatureKind.EYE, 6, new LurkBehaviour());
        Snapshot start = stage.world().save();
        int expected = stage.tick(1).world().fingerprint();
        Callable<Boolean> builder = () -> IntStream.range(0, 3_000).allMatch(round -> {
            World world = World.restore(start, new Subject<>());
            world.tick(List.of());
            return world.fingerprint() == expected;
        });
        ExecutorService threads = Executors.newFixedThreadPool(4);
        try {
            for (Future<Boolean> same : threads.invokeAll(Collections.nCopies(4, builder))) {
                assertThat(same.get()).isTrue();
            }
        } finally {
            threads.shutdownNow();
        }
    }
}
