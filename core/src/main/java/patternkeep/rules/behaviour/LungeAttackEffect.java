package patternkeep.rules.behaviour;

import patternkeep.rules.creatures.Creature;
import patternkeep.rules.effects.EffectCue;

/** The attacker throws itself along its aim, and strikes whoever it runs into. */
record LungeAttackEffect(int power, double speed, int followThroughTicks) implements AttackEffect {
    @Override
    public void apply(Creature self, AttackContext context) {
        self.announce(EffectCue.LUNGE);
    }

    @Override
    public void followThrough(Enemy self, AttackContext context) {
        self.dash(speed);
        context.roster().player().ifPresent(player -> context.combat().ram(self.creature(), power, player));
    }
}
