package patternkeep.view.scene.creatures;

import static patternkeep.view.scene.drawing.SpriteDrawer.toPixels;

import com.badlogic.gdx.graphics.g2d.TextureRegion;
import java.util.List;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.damage.WornShield;
import patternkeep.rules.locks.BossFight;
import patternkeep.rules.physics.Angles;
import patternkeep.rules.world.World;
import patternkeep.view.scene.drawing.SpriteDrawer;

/** Draws a creature's damage chain: a ring for each shield, and stars for a power play. */
public record CreatureShieldsRenderer(SpriteDrawer drawer) {
    /** More rings than this would hide the fight. */
    public static final int MAX_RINGS = 5;

    private static final int RING_GAP = 5;
    private static final int RING_PULSE_TICKS = 8;
    private static final int STARS = 3;

    /** In tiles. Ring 0 is the one that a hit meets first, so it is the outermost. */
    public static double ringRadius(Creature creature, int ring) {
        int rings = Math.min(creature.chain().shieldCount(), MAX_RINGS);
        double usualClearance = creature.kind().height() <= 1 ? 9 : 4;
        double clearance = creature.kind() == CreatureKind.KING ? 16 : usualClearance;
        return creature.kind().height() / 2 + (clearance + (rings - 1 - ring) * RING_GAP) / SpriteDrawer.TILE_PIXELS;
    }

    void draw(Creature creature, CreatureAnimationState state, World world, float blend) {
        if (!creature.alive()) {
            return;
        }

        double x = state.x(blend);
        double y = state.y(blend) + creature.body().height() / 2;
        List<WornShield> shields = creature.chain().shields();
        BossFight bossFight = BossFight.MAPPER.get(creature);
        for (int place = 0; place < Math.min(shields.size(), MAX_RINGS); place++) {
            // The pulse moves inwards, like the hit.
            int since = state.ticksSinceFlash() - place * 3;
            boolean pulsing = since >= 0 && since < RING_PULSE_TICKS;
            int radius = toPixels(ringRadius(creature, place));
            ShieldRingRenderer ring =
                    new ShieldRingRenderer(drawer, toPixels(x), toPixels(y), radius, pulsing, world.ticks());
            WornShield shield = shields.get(place);
            if (bossFight != null && bossFight.isWard(shield)) {
                ring.drawWard();
            } else {
                ring.draw(shield.shield());
            }
        }
        drawer.clearTint();
        for (int star = 0; creature.chain().powerPlayTicks() > 0 && star < STARS; star++) {
            int degrees = world.ticks() * 5 + star * 360 / STARS;
            TextureRegion sprite = drawer.sprites().loopedFrame("pickup-powerplay", world.ticks() / 6);
            drawer.drawStanding(
                    sprite, x + Angles.cos(degrees) * 1.1, y + Angles.sin(degrees) * 0.5 - 0.25, 0.5f, 0.5f);
        }
    }
}
