package patternkeep.rules.behaviour;

import patternkeep.rules.SeededRandom;
import patternkeep.rules.combat.Combat;
import patternkeep.rules.combat.ShotSystem;
import patternkeep.rules.creatures.CreatureRoster;
import patternkeep.rules.physics.Terrain;

/** The parts of the world that an enemy's attack needs. */
record EnemyAttackContext(
        CreatureRoster roster, Terrain terrain, ShotSystem shots, Combat combat, SeededRandom random) {}
