package patternkeep.school.chain;



/** Someone who wants to come in. */
record Traveller(String password, int gold, boolean armed) {}
