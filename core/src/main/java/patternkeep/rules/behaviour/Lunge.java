package patternkeep.rules.behaviour;

import patternkeep.rules.creatures.Creature;
import patternkeep.rules.effects.Cue;

/** The attacker throws itself along its aim, and strikes whoever it runs into. */
record Lunge(int power, double speed, int followThroughTicks) implements Blow {
    @Override
    public void land(Creature self, Battlefield field) {
        self.announce(Cue.LUNGE);
    }

    @Override
    public void follow(Enemy self, Battlefield field) {
        self.dash(speed);
        field.roster().player().ifPresent(prey -> field.combat().ram(self.creature(), power, prey));
    }
}
