package patternkeep.school.visitor;

/** What the quartermaster pays for each weapon, in gold. */
record Prices(int plasma, int shotgun, int wand) {}
