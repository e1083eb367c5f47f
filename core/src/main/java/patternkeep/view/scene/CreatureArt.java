package patternkeep.view.scene;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.math.MathUtils;
import java.util.Optional;
import patternkeep.rules.behaviour.Brain;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.physics.Angles;
import patternkeep.rules.weapons.Weapon;
import patternkeep.view.art.Ink;

/** Draws one creature: its outline, its body, its weapon and the flash of a hit. */
final class CreatureArt {
    private static final double PIXEL = 1.0 / Brush.TILE;
    private static final int WEAPON_PIVOT = 8;
    private static final int RECOIL_TICKS = 5;

    private final Brush brush;

    CreatureArt(Brush brush) {
        this.brush = brush;
    }

    /** {@code prey} is whom a sentry is watching. */
    void draw(Creature creature, Pose pose, Optional<Creature> prey, float blend, boolean reducedFlashing) {
        TextureRegion frame = pose.reel(creature).frame(prey.isPresent(), brush.sprites());
        double x = pose.x(blend);
        double y = pose.y(blend) + offsetOf(creature, pose, frame);
        int facing = prey.map(it -> it.body().x() < x ? -1 : 1).orElseGet(() -> facing(creature));
        float wide = facing * (1 - pose.stretch());
        float tall = 1 + pose.stretch();
        outlineOf(creature).ifPresent(colour -> {
            brush.tint(colour, 1);
            for (int side = -1; side <= 1; side += 2) {
                brush.stand(brush.sprites().silhouetteOf(frame), x + side * PIXEL, y, wide, tall);
                brush.stand(brush.sprites().silhouetteOf(frame), x, y + side * PIXEL, wide, tall);
            }
        });
        // Mercy shows as a steady paleness. Blinking would be a flash.
        brush.tint(Color.WHITE, creature.alive() && creature.vitals().mercyTicks() > 0 ? 0.7f : 1);
        brush.stand(frame, x, y, wide, tall);
        if (creature.alive()
                && !pose.animation().equals("tuck")
                && !pose.animation().equals("dive")) {
            creature.arsenal().held().ifPresent(held -> drawWeapon(creature, held.weapon(), pose, x, y));
        }
        if (pose.flash() > 0) {
            // A king is too large to flash at full strength.
            boolean faint = reducedFlashing || creature.kind() == Kind.KING;
            brush.tint(reducedFlashing ? Ink.STONE : Ink.CHALK, pose.flash() * (faint ? 0.4f : 1));
            brush.stand(brush.sprites().silhouetteOf(frame), x, y, wide, tall);
        }
        brush.plain();
    }

    /** What floats is drawn about its middle, and a sentry bobs. */
    private static double offsetOf(Creature creature, Pose pose, TextureRegion frame) {
        Kind kind = creature.kind();
        if (kind != Kind.BAT && kind != Kind.BELL && !kind.isSentry()) {
            return 0;
        }
        double bob = kind.isSentry() && pose.animation().equals("idle")
                ? MathUtils.sin(pose.animationTicks() * 0.06f) * 1.5
                : 0;
        return kind.height() / 2 + (bob - frame.getRegionHeight() / 2.0) * PIXEL;
    }

    private static int facing(Creature creature) {
        double aim = Angles.cos(creature.aimDegrees());
        boolean followsAim = creature.kind() == Kind.PLAYER && creature.alive() && Math.abs(aim) > 0.01;
        return followsAim ? (int) Math.signum(aim) : creature.fighter().legs().facing();
    }

    private static Optional<Color> outlineOf(Creature creature) {
        if (!creature.alive()) {
            return Optional.empty();
        }
        if (Brain.of(creature).filter(Brain::isWindingUp).isPresent()) {
            return Optional.of(Ink.BLOOD);
        }
        if (creature.fighter().stamina().strong()) {
            return Optional.of(Ink.GOLD);
        }
        return creature.stats().attack() > creature.stats().baseAttack() ? Optional.of(Ink.MAGIC) : Optional.empty();
    }

    private void drawWeapon(Creature creature, Weapon weapon, Pose pose, double x, double y) {
        int aim = creature.aimDegrees();
        boolean low = creature.body().height() < creature.kind().height();
        double shoulder = y + (low ? 5 : 16) * PIXEL * (1 + pose.stretch());
        int recoil = Math.max(0, RECOIL_TICKS - pose.sinceFired()) / 2;
        brush.pivot(brush.sprites().still("weapon-" + weapon.kind().id()), x, shoulder, WEAPON_PIVOT + recoil, aim);
        if (pose.sinceFired() < RECOIL_TICKS) {
            TextureRegion flare = brush.sprites().once("fx-muzzle", pose.sinceFired() / 2);
            brush.centre(flare, x + Angles.cos(aim) * 1.3, shoulder + Angles.sin(aim) * 1.3, aim);
        }
    }
}
