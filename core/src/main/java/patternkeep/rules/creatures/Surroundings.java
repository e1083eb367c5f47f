package patternkeep.rules.creatures;

import patternkeep.rules.effects.Ambience;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.effects.Subject;
import patternkeep.rules.physics.Collisions;
import patternkeep.rules.physics.Terrain;
import patternkeep.rules.stats.Broker;

/** What all creatures of one world share. */
public record Surroundings(Collisions collisions, Broker broker, Ambience ambience, Subject<GameEvent> events) {
    public static Surroundings of(Terrain terrain, Subject<GameEvent> events) {
        return new Surroundings(new Collisions(terrain), new Broker(), new Ambience(events), events);
    }

    public Terrain terrain() {
        return collisions.terrain();
    }
}
