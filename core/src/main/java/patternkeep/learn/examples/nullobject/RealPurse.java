package patternkeep.learn.examples.nullobject;

import static patternkeep.rules.DesignPattern.NULL_OBJECT;

import patternkeep.rules.Role;

/** A hunter's purse. */
@Role(pattern = NULL_OBJECT, as = "real object")
final class RealPurse implements NullObjectDemoPurse {
    private int gold;

    @Override
    public void add(int more) {
        gold += more;
    }

    int gold() {
        return gold;
    }
}
