package patternkeep.rules.behaviour;

import patternkeep.rules.EffectCue;
import patternkeep.rules.creatures.Creature;

/** The attacker rushes along its aim, and hits the player if it touches the player. */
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
