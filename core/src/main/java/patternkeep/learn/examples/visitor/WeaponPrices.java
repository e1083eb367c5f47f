package patternkeep.learn.examples.visitor;

/** What the quartermaster pays for each weapon, in gold. */
record WeaponPrices(int plain, int shotgun, int wand) {}
