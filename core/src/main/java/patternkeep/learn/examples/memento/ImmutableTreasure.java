package patternkeep.learn.examples.memento;

/** State that never changes is its own memento: keep the old one. */
record ImmutableTreasure(int gold, int gems) {
    ImmutableTreasure earn(int bounty) {
        return new ImmutableTreasure(gold + bounty, gems);
    }
}
