package patternkeep.school.visitor;

/** What the quartermaster pays for each weapon, in gold. */
record Prices(int plain, int shotgun, int wand) {}
