package patternkeep.view.scene;

import java.util.Optional;
import patternkeep.rules.behaviour.Brain;
import patternkeep.rules.behaviour.Swing;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Kind;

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
    private String animation = "idle";
    private int animationTicks;
    private int sinceStruck = LONG_AGO;
    private int sinceFlash = LONG_AGO;
    private int sinceFired = LONG_AGO;
    private int sinceRisen = LONG_AGO;
    private int sinceRoar = LONG_AGO;
    private float stretch;

    Pose(Creature creature) {
        x = creature.body().x();
        y = creature.body().y();
        tick(creature);
        animationTicks = creature.alive() ? creature.id() * 7 : LONG_AGO;
    }

    void tick(Creature creature) {
        lastX = x;
        lastY = y;
        x = creature.body().x();
        y = creature.body().y();
        sinceStruck++;
        sinceFlash++;
        sinceFired++;
        sinceRisen++;
        sinceRoar++;
        stretch *= 0.82f;
        String next = animationOf(creature);
        animationTicks = next.equals(animation) ? animationTicks + 1 : 0;
        animation = next;
    }

    /** Plays the animation backwards too. */
    void tickBack(Creature creature) {
        int before = animationTicks;
        tick(creature);
        animationTicks = animationTicks == 0 || before == 0 ? LONG_AGO : before - 1;
    }

    private String animationOf(Creature creature) {
        String ofStance = creature.fighter().stance().animation(creature.body());
        boolean onFoot = ofStance.equals("idle") || ofStance.equals("run");
        if (!creature.alive()) {
            return "dead";
        }
        return switch (creature.kind()) {
            case PLAYER -> sinceStruck < HURT_TICKS && onFoot ? "hurt" : ofStance;
            case BELL -> "idle";
            case BANNER -> reaction(creature).orElse("idle");
            case BAT, EYE, WAILER, SNUFFER ->
                attack(creature).or(() -> reaction(creature)).orElse("idle");
            default -> attack(creature).or(() -> reaction(creature)).orElse(onFoot ? ofStance : "hurt");
        };
    }

    private Optional<String> attack(Creature creature) {
        Optional<Swing> swing = Brain.of(creature).map(Brain::swing);
        if (swing.filter(it -> it.windUpTicksLeft() > 0).isPresent()) {
            return Optional.of("windup");
        }
        if (swing.filter(Swing::isLunging).isPresent()) {
            return Optional.of("lunge");
        }
        int ticks = creature.kind() == Kind.KING ? KINGS_ATTACK_TICKS : ATTACK_TICKS;
        return sinceFired < ticks ? Optional.of("attack") : Optional.empty();
    }

    private Optional<String> reaction(Creature creature) {
        if (sinceRisen < Reel.RISE_TICKS) {
            return Optional.of("rise");
        }
        if (sinceRoar < ROAR_TICKS) {
            return Optional.of("roar");
        }
        // A king is under fire for minutes, and would never stop flinching.
        int since = creature.kind() == Kind.KING ? sinceFlash * 2 : sinceStruck;
        return since < HURT_TICKS ? Optional.of("hurt") : Optional.empty();
    }

    Reel reel(Creature creature) {
        return new Reel(creature, animation, animationTicks);
    }

    void rose() {
        sinceRisen = 0;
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
