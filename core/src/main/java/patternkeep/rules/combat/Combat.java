package patternkeep.rules.combat;

import java.util.ArrayList;
import java.util.List;
import patternkeep.rules.EffectCue;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.creatures.CreatureRoster;
import patternkeep.rules.creatures.MovementStyle;
import patternkeep.rules.creatures.SharedCreatureServices;
import patternkeep.rules.damage.AbsorbedDamageMeter;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.physics.Body;

/** Works out the damage of each attack, and applies it. */
public final class Combat {
    private static final int PLAYER_MERCY_TICKS = 50;
    private static final double KNOCK_BACK_SPEED = 6;
    /** A charge hits only up to this height, so that the player can jump over even the king. */
    public static final double RAM_HEIGHT_TILES = 2.25;

    private final CreatureRoster roster;
    private final SharedCreatureServices environment;

    public Combat(CreatureRoster roster, SharedCreatureServices environment) {
        this.roster = roster;
        this.environment = environment;
    }

    /** Power times attack, minus defense. An attack that hits always does at least 1 damage. */
    public static int damageOf(int power, int attack, int defense) {
        long damage = Math.max(1, (long) power * attack - defense);
        return (int) Math.min(damage, Integer.MAX_VALUE);
    }

    void strike(Creature attacker, int power, Creature target, double towards) {
        int attack = attacker.stats().attack();
        int defense = target.stats().defense();
        int reflected = hitWithMercy(target, damageOf(power, attack, defense));
        knockBack(target, towards);
        reward(attacker, target);
        reflect(reflected, target, attacker);
    }

    private static void knockBack(Creature target, double towards) {
        MovementStyle style = target.kind().movementStyle();
        if (style != MovementStyle.FIXED) {
            target.fighter().knockBack(style == MovementStyle.STRIDES ? 0 : Math.signum(towards) * KNOCK_BACK_SPEED, 0);
        }
    }

    private static void reward(Creature attacker, Creature target) {
        if (!target.alive()) {
            attacker.progress().addPoints(target.kind().killPoints());
        }
    }

    /** Reflected damage is a plain hit, which is not reflected again. Otherwise two mirrors would never stop. */
    private void reflect(int damage, Creature wearer, Creature attacker) {
        if (damage > 0 && attacker.alive()) {
            wearer.announce(EffectCue.REFLECT);
            hit(attacker, damage);
            reward(wearer, attacker);
        }
    }

    /** Strikes the target if the attacker's body touches it. */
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

    /** Strikes every opponent nearby, and rotates the shields of each one. */
    void slam(Creature attacker, int power, double reach) {
        for (Creature target : strikeAround(
                attacker, power, attacker.body().x(), attacker.body().middleY(), reach)) {
            if (target.alive() && target.chain().rotateShields()) {
                target.announce(EffectCue.SPIN);
            }
        }
    }

    /** Strikes every opponent within reach of a point and not behind a wall. Returns them. */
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

    /** Like {@link #hit}. The player then cannot be hurt for a short time, which is called mercy. */
    public int hitWithMercy(Creature target, int damage) {
        int reflected = hit(target, damage);
        if (target.kind() == CreatureKind.PLAYER) {
            target.healthComponent().setMercyTicks(PLAYER_MERCY_TICKS);
        }
        return reflected;
    }

    /** Sends exactly this damage into the target's chain. Returns the damage that its shields reflect. */
    public int hit(Creature target, int damage) {
        int before = target.health();
        // Measuring makes a hit slower, and only the screen uses the result.
        if (environment.events().hasObservers()) {
            AbsorbedDamageMeter.measureHit(target.chain(), damage);
        } else {
            target.chain().hit(damage);
        }
        int reflected = target.chain().takeReflectedDamage();
        Body body = target.body();
        int lost = before - target.health();
        environment.events().announce(new GameEvent.Struck(damage, lost, target.id(), body.x(), body.middleY()));
        if (target.chain().dropBrokenShields()) {
            target.announce(EffectCue.SHATTER);
        }
        if (before > 0 && !target.alive()) {
            die(target);
        }
        return reflected;
    }

    /** A fall into a pit is not a hit, so no shield helps. It has its own method so that the lens can report it. */
    void killByFall(Creature creature) {
        kill(creature);
    }

    /** Kills a creature without a hit. */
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
        ActiveEnemySpells.of(creature).ifPresent(activeSpells -> activeSpells.end(environment.broker(), roster));
    }
}
