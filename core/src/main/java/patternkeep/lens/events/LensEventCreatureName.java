package patternkeep.lens.events;

import static patternkeep.lens.reflect.ReflectedFieldName.CREATURE_IDENTITY;
import static patternkeep.lens.reflect.ReflectedFieldName.IDENTITY_ID;
import static patternkeep.lens.reflect.ReflectedFieldName.IDENTITY_KIND;
import static patternkeep.lens.reflect.ReflectedFieldName.IDENTITY_NAME;

import java.util.Locale;
import patternkeep.lens.reflect.ReflectedObject;
import patternkeep.rules.creatures.CreatureKind;

/** A creature's name as a sentence uses it: "Goblin", "the goblin". A name that a user chose stays as it is. */
record LensEventCreatureName(int id, String subject, String object) {
    static final LensEventCreatureName NOBODY = new LensEventCreatureName(0, "Something", "something");

    static LensEventCreatureName of(ReflectedObject creature) {
        ReflectedObject identity = creature.get(CREATURE_IDENTITY);
        int id = (int) identity.get(IDENTITY_ID).asLong();
        String name = identity.get(IDENTITY_NAME).asWords();
        if (!name.equals(identity.get(IDENTITY_KIND).asWords())) {
            return new LensEventCreatureName(id, name, name);
        }
        if (name.equals(CreatureKind.PLAYER.id())) {
            return new LensEventCreatureName(id, "You", "you");
        }
        return new LensEventCreatureName(
                id, name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1), "the " + name);
    }

    String possessive() {
        return subject.equals("You") && object.equals("you") ? "your" : object + "'s";
    }
}
