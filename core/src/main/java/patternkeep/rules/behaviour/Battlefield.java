package patternkeep.rules.behaviour;

import patternkeep.rules.Dice;
import patternkeep.rules.combat.Combat;
import patternkeep.rules.combat.ShotSystem;
import patternkeep.rules.creatures.Roster;
import patternkeep.rules.physics.Terrain;

/** What an attack acts on. */
record Battlefield(Roster roster, Terrain terrain, ShotSystem shots, Combat combat, Dice dice) {}
