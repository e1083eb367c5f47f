package patternkeep.learn.examples.command;

import static patternkeep.rules.DesignPattern.COMMAND;

import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;

/** Input without the pattern: what each key does is written into the code. */
@Role(pattern = COMMAND, as = "the obvious way")
final class HardCodedKeyboard {
    void press(String key, Creature hero) {
        if (key.equals("s")) {
            hero.fighter().duck();
        } else if (key.equals("space")) {
            hero.fighter().jump();
        }
    }
}
