package patternkeep.learn.examples.chain;

/** The request: someone who wants to pass the gate. */
record Traveller(String password, int gold, boolean armed) {}
