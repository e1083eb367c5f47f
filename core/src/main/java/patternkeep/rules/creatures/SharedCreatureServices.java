package patternkeep.rules.creatures;

import patternkeep.rules.effects.FlickerAndEerieSoundCounts;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.effects.Subject;
import patternkeep.rules.physics.CollisionResolver;
import patternkeep.rules.physics.Terrain;
import patternkeep.rules.stats.StatBroker;

/** What all creatures of one world share. */
public record SharedCreatureServices(
        CollisionResolver collisions,
        StatBroker broker,
        FlickerAndEerieSoundCounts effectCounts,
        Subject<GameEvent> events) {
    public static SharedCreatureServices of(Terrain terrain, Subject<GameEvent> events) {
        return new SharedCreatureServices(
                new CollisionResolver(terrain), new StatBroker(), new FlickerAndEerieSoundCounts(), events);
    }

    public Terrain terrain() {
        return collisions.terrain();
    }
}
