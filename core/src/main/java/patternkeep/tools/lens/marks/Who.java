package patternkeep.tools.lens.marks;

import java.util.Locale;
import patternkeep.rules.creatures.Kind;
import patternkeep.tools.lens.values.Peek;

/** A creature, as a sentence names it. A name that a user chose is never altered. */
record Who(int id, String subject, String object) {
    static final Who NOBODY = new Who(0, "Something", "something");

    static Who of(Peek creature) {
        Peek identity = creature.get("identity");
        int id = (int) identity.get("id").whole();
        String name = identity.get("name").words();
        if (!name.equals(identity.get("kind").words())) {
            return new Who(id, name, name);
        }
        if (name.equals(Kind.PLAYER.id())) {
            return new Who(id, "You", "you");
        }
        return new Who(id, name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1), "the " + name);
    }

    String possessive() {
        return subject.equals("You") && object.equals("you") ? "your" : object + "'s";
    }
}
