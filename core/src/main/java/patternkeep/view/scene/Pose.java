package patternkeep.view.scene;

import com.badlogic.gdx.graphics.g2d.TextureRegion;
import patternkeep.rules.behaviour.Brain;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Kind;
import patternkeep.view.art.Sprites;

/** What the screen remembers of one creature from tick to tick. None of it affects the rules. */
public final class Pose {
    private static final int LONG_AGO = 10_000;
    private static final int HURT_TICKS = 10;
    private static final int ATTACK_TICKS = 14;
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
        if (creature.kind() == Kind.PLAYER) {
            return sinceStruck < HURT_TICKS && onFoot ? "hurt" : ofStance;
        }
        if (Brain.of(creature).filter(Brain::isWindingUp).isPresent()) {
            return "windup";
        }
        if (sinceFired < ATTACK_TICKS) {
            return "attack";
        }
        return sinceStruck < HURT_TICKS || !onFoot ? "hurt" : ofStance;
    }

    TextureRegion frame(Creature creature, Sprites sprites) {
        String prefix = creature.kind().id() + "-";
        return switch (animation) {
            case "tuck" -> sprites.looped(prefix + "dive", animationTicks / 4 % 2);
            case "dive" -> sprites.looped(prefix + "dive", 2 + animationTicks / 3 % 2);
            case "dead", "attack" -> sprites.once(prefix + animation, animationTicks / 7);
            case "windup" -> sprites.once(prefix + animation, animationTicks / 10);
            case "run" -> sprites.looped(prefix + animation, animationTicks / (Math.abs(x - lastX) > 0.07 ? 4 : 7));
            default -> sprites.looped(prefix + animation, animationTicks / 9);
        };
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
