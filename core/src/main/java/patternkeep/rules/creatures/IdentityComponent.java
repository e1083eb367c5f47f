package patternkeep.rules.creatures;

import com.badlogic.ashley.core.Component;

/** A creature's id, kind and name. The id never changes. */
record IdentityComponent(int id, CreatureKind kind, String name) implements Component {}
