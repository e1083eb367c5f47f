package patternkeep.school.memento;

/** State that never changes is its own memento: keep the old one. */
record Hoard(int gold, int gems) {
    Hoard earn(int bounty) {
        return new Hoard(gold + bounty, gems);
    }
}
