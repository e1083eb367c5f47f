package patternkeep.rules.combat;

import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.creatures.Roster;
import patternkeep.rules.creatures.Surroundings;
import patternkeep.rules.effects.Cue;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.physics.Body;

/** Deals every blow. */
public final class Combat {
    private static final int PLAYER_MERCY_TICKS = 50;
    private static final double KNOCK_BACK_SPEED = 6;

    private final Roster roster;
    private final Surroundings around;

    public Combat(Roster roster, Surroundings around) {
        this.roster = roster;
        this.around = around;
    }

    /** Power times attack, less defense. A blow that lands always does something. */
    void strike(Creature attacker, int power, Creature target, double towards) {
        int attack = attacker.stats().attack();
        int defense = target.stats().defense();
        long damage = Math.max(1, (long) power * attack - defense);
        wound(target, (int) Math.min(damage, Integer.MAX_VALUE));
        target.fighter().knockBack(Math.signum(towards) * KNOCK_BACK_SPEED, 0);
        if (!target.alive()) {
            attacker.progress().earn(target.kind().bounty());
        }
    }

    /** Strikes every foe within reach of a point that no wall shelters. */
    void strikeAround(Creature attacker, int power, double x, double y, double reach) {
        for (Creature target : roster.all()) {
            Body body = target.body();
            if (body.isNear(x, y, reach)
                    && canStrike(attacker, target)
                    && around.terrain().clearBetween(x, y, body.x(), body.middleY())) {
                strike(attacker, power, target, body.x() - x);
            }
        }
    }

    static boolean canStrike(Creature attacker, Creature target) {
        return attacker.kind().fights(target.kind()) && isOpen(target);
    }

    static boolean isOpen(Creature target) {
        return target.alive() && target.vitals().mercyTicks() == 0;
    }

    void wound(Creature target, int damage) {
        hit(target, damage);
        if (target.kind() == Kind.PLAYER) {
            target.vitals().spare(PLAYER_MERCY_TICKS);
        }
    }

    /** Exactly this much enters the head of the chain. */
    public void hit(Creature target, int damage) {
        int before = target.health();
        target.chain().hit(damage);
        Body body = target.body();
        int lost = before - target.health();
        around.events().announce(new GameEvent.Struck(damage, lost, target.id(), body.x(), body.middleY()));
        if (before > 0 && !target.alive()) {
            die(target);
        }
    }

    /** A fall out of the world is no hit, so no shield helps. */
    void perish(Creature creature) {
        creature.chain().health().absorb(creature.health());
        die(creature);
    }

    private void die(Creature creature) {
        creature.letGo();
        creature.announce(creature.kind() == Kind.PLAYER ? Cue.DEATH : Cue.KILL);
        Blessings.of(creature).ifPresent(blessings -> blessings.end(around.broker(), roster));
    }
}
