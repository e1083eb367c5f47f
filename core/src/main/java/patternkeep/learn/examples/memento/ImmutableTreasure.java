package patternkeep.learn.examples.memento;

/** An immutable value is its own memento: to save it, keep the old object. */
record ImmutableTreasure(int gold, int gems) {
    ImmutableTreasure earn(int bounty) {
        return new ImmutableTreasure(gold + bounty, gems);
    }
}
