package patternkeep.rules.combat;

import java.util.ArrayList;
import java.util.List;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureEnvironment;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.creatures.CreatureRoster;
import patternkeep.rules.creatures.MovementStyle;
import patternkeep.rules.effects.EffectCue;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.physics.Body;

/** Deals every blow. */
public final class Combat {
    private static final int PLAYER_MERCY_TICKS = 50;
    private static final double KNOCK_BACK_SPEED = 6;
    /** Even a king charges with his head down, so that a jump clears him. */
    public static final double RAM_HEIGHT_TILES = 2.25;

    private final CreatureRoster roster;
    private final CreatureEnvironment environment;

    public Combat(CreatureRoster roster, CreatureEnvironment environment) {
        this.roster = roster;
        this.environment = environment;
    }

    /** Power times attack, less defense. A blow that lands always does something. */
    public static int damageOf(int power, int attack, int defense) {
        long damage = Math.max(1, (long) power * attack - defense);
        return (int) Math.min(damage, Integer.MAX_VALUE);
    }

    void strike(Creature attacker, int power, Creature target, double towards) {
        int attack = attacker.stats().attack();
        int defense = target.stats().defense();
        hitWithMercy(target, damageOf(power, attack, defense));
        int reflected = target.chain().reflectedDamage();
        knockBack(target, towards);
        reward(attacker, target);
        reflect(reflected, target, attacker);
    }

    private static void knockBack(Creature target, double towards) {
        MovementStyle gait = target.kind().movementStyle();
        if (gait != MovementStyle.FIXED) {
            target.fighter().knockBack(gait == MovementStyle.STRIDES ? 0 : Math.signum(towards) * KNOCK_BACK_SPEED, 0);
        }
    }

    private static void reward(Creature attacker, Creature target) {
        if (!target.alive()) {
            attacker.progress().addPoints(target.kind().killPoints());
        }
    }

    /** A plain hit and not a blow, so two mirrors do not play it to and fro. */
    private void reflect(int damage, Creature wearer, Creature attacker) {
        if (damage > 0 && attacker.alive()) {
            wearer.announce(EffectCue.REFLECT);
            hit(attacker, damage);
            reward(wearer, attacker);
        }
    }

    /** Strikes a foe that the attacker's own body touches. */
    public void ram(Creature attacker, int power, Creature target) {
        Body body = attacker.body();
        boolean touching = target.body()
                .overlaps(
                        body.x() - body.halfWidth(),
                        body.y(),
                        body.x() + body.halfWidth(),
                        body.y() + Math.min(body.height(), RAM_HEIGHT_TILES));
        if (touching && canStrike(attacker, target)) {
            strike(attacker, power, target, body.speedX());
        }
    }

    /** A blow all round, after which its victims' shields have changed places. */
    void slam(Creature attacker, int power, double reach) {
        for (Creature target : strikeAround(
                attacker, power, attacker.body().x(), attacker.body().middleY(), reach)) {
            if (target.alive() && target.chain().rotateShields()) {
                target.announce(EffectCue.SPIN);
            }
        }
    }

    /** Strikes every foe within reach of a point that no wall shelters, and returns them. */
    List<Creature> strikeAround(Creature attacker, int power, double x, double y, double reach) {
        List<Creature> struck = new ArrayList<>();
        for (Creature target : roster.opponentsOf(attacker)) {
            Body body = target.body();
            if (body.isNear(x, y, reach)
                    && canStrike(attacker, target)
                    && environment.terrain().hasLineOfSight(x, y, body.x(), body.middleY())) {
                strike(attacker, power, target, body.x() - x);
                struck.add(target);
            }
        }
        return struck;
    }

    static boolean canStrike(Creature attacker, Creature target) {
        return attacker.kind().isHostileTo(target.kind()) && canBeHurt(target);
    }

    public static boolean canBeHurt(Creature target) {
        return target.alive() && target.healthComponent().mercyTicks() == 0;
    }

    /** A hit, after which a player is spared for a moment. */
    public void hitWithMercy(Creature target, int damage) {
        hit(target, damage);
        if (target.kind() == CreatureKind.PLAYER) {
            target.healthComponent().setMercyTicks(PLAYER_MERCY_TICKS);
        }
    }

    /** Exactly this much enters the head of the chain. */
    public void hit(Creature target, int damage) {
        int before = target.health();
        target.chain().hit(damage);
        Body body = target.body();
        int lost = before - target.health();
        environment.events().announce(new GameEvent.Struck(damage, lost, target.id(), body.x(), body.middleY()));
        if (target.chain().dropBrokenShields()) {
            target.announce(EffectCue.SHATTER);
        }
        if (before > 0 && !target.alive()) {
            die(target);
        }
    }

    /** A fall out of the world is no hit, so no shield helps. */
    void killByFall(Creature creature) {
        kill(creature);
    }

    /** Ends a life without a hit. */
    public void kill(Creature creature) {
        creature.dropHealthToZero();
        die(creature);
    }

    private void die(Creature creature) {
        creature.releaseAllButtons();
        creature.announce(
                switch (creature.kind()) {
                    case PLAYER -> EffectCue.DEATH;
                    case BELL -> EffectCue.BELL;
                    default -> EffectCue.KILL;
                });
        ActiveSpells.of(creature).ifPresent(activeSpells -> activeSpells.end(environment.broker(), roster));
    }
}
