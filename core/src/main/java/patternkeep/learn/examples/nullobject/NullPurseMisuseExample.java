package patternkeep.learn.examples.nullobject;

import static patternkeep.rules.DesignPattern.NULL_OBJECT;

import java.util.Map;
import java.util.NoSuchElementException;
import patternkeep.rules.Role;

/** Pays bounties by name. An unknown name is a mistake, but only one of the two methods reports it. */
@Role(pattern = NULL_OBJECT, as = "client")
record NullPurseMisuseExample(Map<String, NullObjectDemoPurse> purses) {
    void payQuietly(String hunter, int gold) {
        NullObjectDemoPurse purse = purses.getOrDefault(hunter, new NullPurse());
        purse.add(gold);
    }

    void payOrRefuse(String hunter, int gold) {
        NullObjectDemoPurse purse = purses.get(hunter);
        if (purse == null) {
            throw new NoSuchElementException("nobody has the name " + hunter);
        }
        purse.add(gold);
    }
}
