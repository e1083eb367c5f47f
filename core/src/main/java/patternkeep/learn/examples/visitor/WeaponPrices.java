package patternkeep.learn.examples.visitor;

/** The price of each kind of weapon, in gold. */
record WeaponPrices(int plain, int shotgun, int wand) {}
