package patternkeep.view.scene;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.math.MathUtils;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.physics.Angles;
import patternkeep.rules.weapons.Holster;
import patternkeep.rules.weapons.Weapon;
import patternkeep.rules.weapons.WeaponKind;
import patternkeep.view.art.Ink;
import patternkeep.view.art.Memo;

/** Draws one creature: its outline, its body, its weapon and the flash of a hit. */
final class CreatureArt {
    private static final double PIXEL = 1.0 / Brush.TILE;
    private static final int WEAPON_PIVOT = 8;
    private static final int RECOIL_TICKS = 5;

    private static final Memo<WeaponKind, String> WEAPONS = new Memo<>(kind -> "weapon-" + kind.id());

    private final Brush brush;

    CreatureArt(Brush brush) {
        this.brush = brush;
    }

    /** {@code prey} is whom a sentry is watching. */
    void draw(Creature creature, Pose pose, Optional<Creature> prey, float blend, boolean reducedFlashing) {
        TextureRegion frame = Reel.frame(creature, pose, prey.isPresent(), brush.sprites());
        double x = pose.x(blend);
        double y = pose.y(blend) + offsetOf(creature, pose, frame);
        int facing = prey.isPresent() ? (prey.get().body().x() < x ? -1 : 1) : facing(creature);
        float wide = facing * (1 - pose.stretch());
        float tall = 1 + pose.stretch();
        Color outline = outlineOf(creature, pose);
        if (outline != null) {
            brush.tint(outline, 1);
            TextureRegion shape = brush.sprites().silhouetteOf(frame);
            for (int side = -1; side <= 1; side += 2) {
                brush.stand(shape, x + side * PIXEL, y, wide, tall);
                brush.stand(shape, x, y + side * PIXEL, wide, tall);
            }
        }
        // Mercy shows as a steady paleness. Blinking would be a flash.
        brush.tint(Color.WHITE, creature.alive() && creature.vitals().mercyTicks() > 0 ? 0.7f : 1);
        brush.stand(frame, x, y, wide, tall);
        Optional<Holster> held = creature.arsenal().held();
        if (held.isPresent()
                && creature.alive()
                && !pose.animation().equals("tuck")
                && !pose.animation().equals("dive")) {
            drawWeapon(creature, held.get().weapon(), pose, x, y);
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
        if (kind.look() != Kind.BAT && kind != Kind.BELL && !kind.isSentry()) {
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

    private static @Nullable Color outlineOf(Creature creature, Pose pose) {
        if (!creature.alive()) {
            return null;
        }
        if (Warnings.isWindingUp(creature)) {
            return Ink.BLOOD;
        }
        if (creature.fighter().stamina().strong()) {
            return Ink.GOLD;
        }
        return pose.isEmpowered(creature.stats()) ? Ink.MAGIC : null;
    }

    private void drawWeapon(Creature creature, Weapon weapon, Pose pose, double x, double y) {
        int aim = creature.aimDegrees();
        boolean low = creature.body().height() < creature.kind().height();
        double shoulder = y + (low ? 5 : 16) * PIXEL * (1 + pose.stretch());
        int recoil = Math.max(0, RECOIL_TICKS - pose.sinceFired()) / 2;
        brush.pivot(brush.sprites().still(WEAPONS.of(weapon.kind())), x, shoulder, WEAPON_PIVOT + recoil, aim);
        if (pose.sinceFired() < RECOIL_TICKS) {
            TextureRegion flare = brush.sprites().once("fx-muzzle", pose.sinceFired() / 2);
            brush.centre(flare, x + Angles.cos(aim) * 1.3, shoulder + Angles.sin(aim) * 1.3, aim);
        }
    }
}
