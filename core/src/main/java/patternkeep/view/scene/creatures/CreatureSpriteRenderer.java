package patternkeep.view.scene.creatures;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.math.MathUtils;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.physics.Angles;
import patternkeep.rules.weapons.CarriedWeapon;
import patternkeep.rules.weapons.Weapon;
import patternkeep.view.art.Colours;
import patternkeep.view.art.FunctionCache;
import patternkeep.view.scene.drawing.SpriteDrawer;

/** Draws one creature: its outline, its body, its weapon and the flash of a hit. */
record CreatureSpriteRenderer(SpriteDrawer drawer) {
    private static final double PIXEL = 1.0 / SpriteDrawer.TILE_PIXELS;
    private static final int WEAPON_PIVOT = 8;
    private static final int RECOIL_TICKS = 5;

    private static final FunctionCache<String, String> WEAPON_SPRITES = FunctionCache.prefixing("weapon-");

    /** {@code watched} is the creature that a sentry is watching. */
    void draw(
            Creature creature,
            CreatureAnimationState state,
            Optional<Creature> watched,
            float blend,
            boolean reducedFlashing) {
        TextureRegion frame = AnimationFrameFinder.frame(creature, state, watched.isPresent(), drawer.sprites());
        double x = state.x(blend);
        double y = state.y(blend) + verticalOffsetOf(creature, state, frame);
        float scaleX = facing(creature, x, watched) * (1 - state.stretch());
        float scaleY = 1 + state.stretch();
        Color outline = outlineColourOf(creature, state);
        if (outline != null) {
            drawer.setTint(outline, 1);
            TextureRegion shape = drawer.sprites().silhouetteOf(frame);
            for (int side = -1; side <= 1; side += 2) {
                drawer.drawStanding(shape, x + side * PIXEL, y, scaleX, scaleY);
                drawer.drawStanding(shape, x, y + side * PIXEL, scaleX, scaleY);
            }
        }
        // A creature that cannot be hurt yet is drawn pale. Blinking would count as flashing.
        drawer.setTint(
                Color.WHITE, creature.alive() && creature.healthComponent().mercyTicks() > 0 ? 0.7f : 1);
        drawer.drawStanding(frame, x, y, scaleX, scaleY);
        Optional<CarriedWeapon> held = creature.arsenal().held();
        boolean rolledUp = state.animation().equals("tuck") || state.animation().equals("dive");
        if (held.isPresent() && creature.alive() && !rolledUp) {
            drawWeapon(creature, held.get().weapon(), state, x, y);
        }
        if (state.flashStrength() > 0) {
            // A king is too large to flash at full strength.
            boolean faint = reducedFlashing || creature.kind() == CreatureKind.KING;
            drawer.setTint(reducedFlashing ? Colours.STONE : Colours.CHALK, state.flashStrength() * (faint ? 0.4f : 1));
            drawer.drawStanding(drawer.sprites().silhouetteOf(frame), x, y, scaleX, scaleY);
        }
        drawer.clearTint();
    }

    /** A floating creature is centred on its body, and an idle sentry moves up and down. */
    private static double verticalOffsetOf(Creature creature, CreatureAnimationState state, TextureRegion frame) {
        CreatureKind kind = creature.kind();
        if (kind.look() != CreatureKind.BAT && kind != CreatureKind.BELL && !kind.isSentry()) {
            return 0;
        }
        double bob = kind.isSentry() && state.animation().equals("idle")
                ? MathUtils.sin(state.animationTicks() * 0.06f) * 1.5
                : 0;
        return kind.height() / 2 + (bob - frame.getRegionHeight() / 2.0) * PIXEL;
    }

    private static int facing(Creature creature, double x, Optional<Creature> watched) {
        if (watched.isPresent()) {
            return watched.get().x() < x ? -1 : 1;
        }
        double aim = Angles.cos(creature.aimDegrees());
        boolean followsAim = creature.kind() == CreatureKind.PLAYER && creature.alive() && Math.abs(aim) > 0.01;
        return followsAim ? (int) Math.signum(aim) : creature.facing();
    }

    private static @Nullable Color outlineColourOf(Creature creature, CreatureAnimationState state) {
        if (!creature.alive()) {
            return null;
        }
        if (AttackWarningRenderer.isWindingUp(creature)) {
            return Colours.BLOOD;
        }
        if (creature.fighter().stamina().isStrong()) {
            return Colours.GOLD;
        }
        return state.isEmpowered(creature.stats()) ? Colours.MAGIC : null;
    }

    private void drawWeapon(Creature creature, Weapon weapon, CreatureAnimationState state, double x, double y) {
        int aim = creature.aimDegrees();
        boolean low = creature.body().height() < creature.kind().height();
        double shoulder = y + (low ? 5 : 16) * PIXEL * (1 + state.stretch());
        int recoil = Math.max(0, RECOIL_TICKS - state.ticksSinceFire()) / 2;
        drawer.drawRotated(
                drawer.sprites().firstFrame(WEAPON_SPRITES.of(weapon.name())), x, shoulder, WEAPON_PIVOT + recoil, aim);
        if (state.ticksSinceFire() < RECOIL_TICKS) {
            TextureRegion flare = drawer.sprites().clampedFrame("fx-muzzle", state.ticksSinceFire() / 2);
            drawer.drawCentred(flare, x + Angles.cos(aim) * 1.3, shoulder + Angles.sin(aim) * 1.3, aim);
        }
    }
}
