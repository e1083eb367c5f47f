package patternkeep.learn.examples.mediator;

import static patternkeep.rules.DesignPattern.MEDIATOR;

import patternkeep.rules.Role;
import patternkeep.rules.behaviour.ChaseBehaviour;
import patternkeep.rules.behaviour.EnemyBrain;
import patternkeep.rules.creatures.Creature;
import patternkeep.script.lesson.DrillContext;

/** A goblin that knows only the mediator. It runs towards the player when it gets a message. */
@Role(pattern = MEDIATOR, as = "colleague")
record RaiderColleague(String name, HornMediator horn, Creature goblin, DrillContext drill) {
    void shout(String words) {
        horn.broadcast(name, words);
    }

    void whisper(String receiver, String words) {
        horn.whisper(name, receiver, words);
    }

    void hear(String sender, String words) {
        drill.print(name + " hears " + sender + ": " + words);
        goblin.add(new EnemyBrain(new ChaseBehaviour(), goblin.body().x()));
    }
}
