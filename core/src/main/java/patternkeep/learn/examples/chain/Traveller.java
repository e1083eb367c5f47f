package patternkeep.learn.examples.chain;

/** Someone who wants to come in. */
record Traveller(String password, int gold, boolean armed) {}
