package patternkeep.tools.tiled;

/** What the parts of the reader share while they read one map. */
record Reading(Budget budget, Problems problems, Documents documents, PropertyReader properties) {
    static Reading begin() {
        Budget budget = new Budget();
        return new Reading(budget, new Problems(budget), new Documents(budget), new PropertyReader(budget));
    }
}
