package patternkeep.learn.examples.nullobject;

import static patternkeep.rules.DesignPattern.NULL_OBJECT;

import patternkeep.rules.Role;

/** Accepts gold, and discards it. */
@Role(pattern = NULL_OBJECT, as = "null object")
record NullPurse() implements NullObjectDemoPurse {
    @Override
    public void add(int gold) {}
}
