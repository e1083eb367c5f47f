package patternkeep.rules.behaviour;

import patternkeep.rules.SeededRandom;
import patternkeep.rules.combat.Combat;
import patternkeep.rules.combat.ShotSystem;
import patternkeep.rules.creatures.CreatureRoster;
import patternkeep.rules.physics.Terrain;

/** What an attack acts on. */
record AttackContext(CreatureRoster roster, Terrain terrain, ShotSystem shots, Combat combat, SeededRandom random) {}
