package patternkeep.learn.examples.nullobject;

import static patternkeep.rules.DesignPattern.NULL_OBJECT;

import patternkeep.rules.Role;

/** Receives a bounty. */
@Role(pattern = NULL_OBJECT, as = "abstract object")
interface NullObjectDemoPurse {
    void add(int gold);
}
