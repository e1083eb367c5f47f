package patternkeep.learn.examples.nullobject;

import static patternkeep.rules.DesignPattern.NULL_OBJECT;

import patternkeep.rules.Role;

/** Something to make a sound with. */
@Role(pattern = NULL_OBJECT, as = "abstract object")
interface Horn {
    void blow(String call);
}
