package patternkeep.view.scene.creatures;

import org.jspecify.annotations.Nullable;
import patternkeep.rules.behaviour.EnemyBrain;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.creatures.CreatureStats;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.stances.Fighter;

/** One creature's animation, its last two positions, and the time since its events. It does not affect the rules. */
public final class CreatureAnimationState {
    private static final int LONG_AGO = 10_000;
    private static final int HURT_TICKS = 10;
    private static final int ATTACK_TICKS = 14;
    private static final int KINGS_ATTACK_TICKS = 26;

    private static final int ROAR_TICKS = 60;
    /** However fast the hits come, a creature flashes fewer than three times a second. */
    private static final int TICKS_BETWEEN_FLASHES = 22;

    private double lastX;
    private double lastY;
    private double x;
    private double y;
    private String animation;
    private int animationTicks;
    private int ticksSinceHit = LONG_AGO;
    private int ticksSinceFlash = LONG_AGO;
    private int ticksSinceFire = LONG_AGO;
    private int ticksSinceRise = LONG_AGO;
    private int ticksSinceRoar = LONG_AGO;
    private float stretch;
    private int updatedAtTick;
    private @Nullable CreatureStats cachedStats;
    private boolean empowered;

    /** {@code now} counts the ticks that have been shown. */
    CreatureAnimationState(Creature creature, int now) {
        x = creature.x();
        y = creature.y();
        updatedAtTick = now;
        animation = animationOf(creature);
        lastX = x;
        lastY = y;
        animationTicks = creature.alive() ? creature.id() * 7 + now : LONG_AGO;
    }

    /** Advances by any number of ticks, so that a creature needs no updates while it is out of view. */
    void catchUp(Creature creature, int now) {
        int ticks = now - updatedAtTick;
        if (ticks == 0) {
            return;
        }
        updatedAtTick = now;
        lastX = ticks == 1 ? x : creature.x();
        lastY = ticks == 1 ? y : creature.y();
        x = creature.x();
        y = creature.y();
        ticksSinceHit += ticks;
        ticksSinceFlash += ticks;
        ticksSinceFire += ticks;
        ticksSinceRise += ticks;
        ticksSinceRoar += ticks;
        stretch *= ticks == 1 ? 0.82f : 0;
        String next = animationOf(creature);
        animationTicks = next.equals(animation) ? animationTicks + ticks : ticks - 1;
        animation = next;
    }

    /** Plays the animation backwards too. */
    void tickBack(Creature creature, int now) {
        int before = animationTicks;
        cachedStats = null;
        catchUp(creature, now);
        animationTicks = animationTicks == 0 || before == 0 ? LONG_AGO : before - 1;
    }

    private String animationOf(Creature creature) {
        Fighter fighter = creature.fighter();
        String ofStance = fighter.stance().animation(fighter.locomotion());
        boolean onFoot = ofStance.equals("idle") || ofStance.equals("run");
        if (!creature.alive()) {
            return "dead";
        }
        return switch (creature.kind().look()) {
            case PLAYER -> ticksSinceHit < HURT_TICKS && onFoot ? "hurt" : ofStance;
            case BELL -> "idle";
            case BANNER -> reactionOr("idle", creature);
            case BAT, EYE, WAILER, SNUFFER -> attackOr(reactionOr("idle", creature), creature);
            default -> attackOr(reactionOr(onFoot ? ofStance : "hurt", creature), creature);
        };
    }

    private String attackOr(String otherwise, Creature creature) {
        EnemyBrain brain = EnemyBrain.MAPPER.get(creature);
        if (brain != null && brain.isWindingUp()) {
            return "windup";
        }
        if (brain != null && brain.attackTimer().isLunging()) {
            return "lunge";
        }
        int ticks = creature.kind() == CreatureKind.KING ? KINGS_ATTACK_TICKS : ATTACK_TICKS;
        return ticksSinceFire < ticks ? "attack" : otherwise;
    }

    private String reactionOr(String otherwise, Creature creature) {
        if (ticksSinceRise < AnimationFrameFinder.RISE_TICKS) {
            return "rise";
        }
        if (ticksSinceRoar < ROAR_TICKS) {
            return "roar";
        }
        // A king is hit all the time, so he shows the hurt animation less often.
        int since = creature.kind() == CreatureKind.KING ? ticksSinceFlash * 2 : ticksSinceHit;
        return since < HURT_TICKS ? "hurt" : otherwise;
    }

    /** Whether modifiers raise its attack. The answer is cached until a spell changes or the world is restored. */
    boolean isEmpowered(CreatureStats stats) {
        if (!stats.equals(cachedStats)) {
            cachedStats = stats;
            empowered = stats.attack() > stats.baseAttack();
        }
        return empowered;
    }

    void onEvent(GameEvent event) {
        if (event instanceof GameEvent.Cued cued) {
            switch (cued.cue()) {
                case JUMP, LEAP -> stretch = 0.25f;
                case LAND, DUCK -> stretch = -0.2f;
                case SLAM -> stretch = -0.4f;
                case WAIL, SNUFF -> ticksSinceFire = 0;
                case BLESS, UNBLESS, CURSE -> cachedStats = null;
                case RISE -> {
                    ticksSinceRise = 0;
                    cachedStats = null;
                }
                case ROAR -> ticksSinceRoar = 0;
                default -> {}
            }
        } else if (event instanceof GameEvent.Fired) {
            ticksSinceFire = 0;
        } else {
            onHit();
        }
    }

    boolean isMoving() {
        return Math.abs(x - lastX) + Math.abs(y - lastY) > 0;
    }

    int ticksSinceFlash() {
        return ticksSinceFlash;
    }

    void onHit() {
        ticksSinceHit = 0;
        if (ticksSinceFlash >= TICKS_BETWEEN_FLASHES) {
            ticksSinceFlash = 0;
        }
    }

    /** Above 0 the sprite is taller and thinner. Below 0 it is shorter and wider. */
    float stretch() {
        return Math.abs(stretch) < 0.04f ? 0 : stretch;
    }

    /** From 1, at a hit, down to 0. */
    float flashStrength() {
        return Math.max(0, 1 - ticksSinceFlash / 8f);
    }

    public String animation() {
        return animation;
    }

    public int animationTicks() {
        return animationTicks;
    }

    int ticksSinceFire() {
        return ticksSinceFire;
    }

    public int ticksSinceHit() {
        return ticksSinceHit;
    }

    /** In tiles. {@code blend} goes from 0, the previous tick, to 1, the latest tick. */
    public double x(float blend) {
        return lastX + (x - lastX) * blend;
    }

    public double y(float blend) {
        return lastY + (y - lastY) * blend;
    }
}
