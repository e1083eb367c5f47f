package patternkeep.rules.creatures;

import patternkeep.rules.effects.AmbientEffectCounts;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.effects.Subject;
import patternkeep.rules.physics.CollisionResolver;
import patternkeep.rules.physics.Terrain;
import patternkeep.rules.stats.StatBroker;

/** What all creatures of one world share. */
public record CreatureEnvironment(
        CollisionResolver collisions, StatBroker broker, AmbientEffectCounts effectCounts, Subject<GameEvent> events) {
    public static CreatureEnvironment of(Terrain terrain, Subject<GameEvent> events) {
        return new CreatureEnvironment(
                new CollisionResolver(terrain), new StatBroker(), new AmbientEffectCounts(), events);
    }

    public Terrain terrain() {
        return collisions.terrain();
    }
}
