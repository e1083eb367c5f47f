package patternkeep.rules.creatures;

import com.badlogic.ashley.core.Component;

/** Who a creature is. The id never changes and is never used again. */
record IdentityComponent(int id, CreatureKind kind, String name) implements Component {}
