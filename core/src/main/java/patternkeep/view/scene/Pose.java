package patternkeep.view.scene;

import org.jspecify.annotations.Nullable;
import patternkeep.rules.behaviour.Brain;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.creatures.Stats;

/** What the screen remembers of one creature from tick to tick. None of it affects the rules. */
public final class Pose {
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
    private int sinceStruck = LONG_AGO;
    private int sinceFlash = LONG_AGO;
    private int sinceFired = LONG_AGO;
    private int sinceRisen = LONG_AGO;
    private int sinceRoar = LONG_AGO;
    private float stretch;
    private int tickedAt;
    private @Nullable Stats asked;
    private boolean empowered;

    /** {@code now} counts the ticks that the screen has followed. */
    Pose(Creature creature, int now) {
        x = creature.body().x();
        y = creature.body().y();
        tickedAt = now;
        animation = animationOf(creature);
        lastX = x;
        lastY = y;
        animationTicks = creature.alive() ? creature.id() * 7 + now : LONG_AGO;
    }

    /** Any number of ticks at once, so a creature that is out of view can be left alone until it comes back. */
    void catchUp(Creature creature, int now) {
        int ticks = now - tickedAt;
        if (ticks == 0) {
            return;
        }
        tickedAt = now;
        lastX = ticks == 1 ? x : creature.body().x();
        lastY = ticks == 1 ? y : creature.body().y();
        x = creature.body().x();
        y = creature.body().y();
        sinceStruck += ticks;
        sinceFlash += ticks;
        sinceFired += ticks;
        sinceRisen += ticks;
        sinceRoar += ticks;
        stretch *= ticks == 1 ? 0.82f : 0;
        String next = animationOf(creature);
        animationTicks = next.equals(animation) ? animationTicks + ticks : ticks - 1;
        animation = next;
    }

    /** Plays the animation backwards too. */
    void tickBack(Creature creature, int now) {
        int before = animationTicks;
        spellsChanged();
        catchUp(creature, now);
        animationTicks = animationTicks == 0 || before == 0 ? LONG_AGO : before - 1;
    }

    private String animationOf(Creature creature) {
        String ofStance = creature.fighter().stance().animation(creature.body());
        boolean onFoot = ofStance.equals("idle") || ofStance.equals("run");
        if (!creature.alive()) {
            return "dead";
        }
        return switch (creature.kind().look()) {
            case PLAYER -> sinceStruck < HURT_TICKS && onFoot ? "hurt" : ofStance;
            case BELL -> "idle";
            case BANNER -> reactionOr("idle", creature);
            case BAT, EYE, WAILER, SNUFFER -> attackOr(reactionOr("idle", creature), creature);
            default -> attackOr(reactionOr(onFoot ? ofStance : "hurt", creature), creature);
        };
    }

    private String attackOr(String otherwise, Creature creature) {
        Brain brain = Brain.MAPPER.get(creature);
        if (brain != null && brain.isWindingUp()) {
            return "windup";
        }
        if (brain != null && brain.swing().isLunging()) {
            return "lunge";
        }
        int ticks = creature.kind() == Kind.KING ? KINGS_ATTACK_TICKS : ATTACK_TICKS;
        return sinceFired < ticks ? "attack" : otherwise;
    }

    private String reactionOr(String otherwise, Creature creature) {
        if (sinceRisen < Reel.RISE_TICKS) {
            return "rise";
        }
        if (sinceRoar < ROAR_TICKS) {
            return "roar";
        }
        // A king is under fire for minutes, and would never stop flinching.
        int since = creature.kind() == Kind.KING ? sinceFlash * 2 : sinceStruck;
        return since < HURT_TICKS ? "hurt" : otherwise;
    }

    /** Whether modifiers raise its attack. The broker is asked again only after news, or in a restored world. */
    boolean isEmpowered(Stats stats) {
        if (!stats.equals(asked)) {
            asked = stats;
            empowered = stats.attack() > stats.baseAttack();
        }
        return empowered;
    }

    void spellsChanged() {
        asked = null;
    }

    void rose() {
        sinceRisen = 0;
        spellsChanged();
    }

    void roared() {
        sinceRoar = 0;
    }

    boolean isMoving() {
        return Math.abs(x - lastX) + Math.abs(y - lastY) > 0;
    }

    int sinceFlash() {
        return sinceFlash;
    }

    void struck() {
        sinceStruck = 0;
        if (sinceFlash >= TICKS_BETWEEN_FLASHES) {
            sinceFlash = 0;
        }
    }

    void fired() {
        sinceFired = 0;
    }

    /** Above 0 it is tall and thin, below 0 squashed. */
    void stretch(float amount) {
        stretch = amount;
    }

    float stretch() {
        return Math.abs(stretch) < 0.04f ? 0 : stretch;
    }

    /** From 1, at a hit, down to 0. */
    float flash() {
        return Math.max(0, 1 - sinceFlash / 8f);
    }

    String animation() {
        return animation;
    }

    int animationTicks() {
        return animationTicks;
    }

    int sinceFired() {
        return sinceFired;
    }

    public int sinceStruck() {
        return sinceStruck;
    }

    /** In tiles, {@code blend} of the way from the last tick to this one. */
    public double x(float blend) {
        return lastX + (x - lastX) * blend;
    }

    public double y(float blend) {
        return lastY + (y - lastY) * blend;
    }
}
