package patternkeep.school.mediator;

import static patternkeep.rules.DesignPattern.MEDIATOR;

import patternkeep.rules.Role;
import patternkeep.rules.behaviour.Brain;
import patternkeep.rules.behaviour.Tactic;
import patternkeep.rules.creatures.Creature;
import patternkeep.tools.console.Yard;

/** Holds the horn and no other raider. Whatever it hears, it charges. */
@Role(pattern = MEDIATOR, as = "colleague")
record Raider(String name, Horn horn, Creature goblin, Yard yard) {
    void shout(String words) {
        horn.broadcast(name, words);
    }

    void whisper(String receiver, String words) {
        horn.whisper(name, receiver, words);
    }

    void hear(String sender, String words) {
        yard.say(name + " hears " + sender + ": " + words);
        goblin.add(new Brain(Tactic.CHASE, goblin.body().x()));
    }
}
