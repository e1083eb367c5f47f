package patternkeep.view.scene;

import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.math.MathUtils;
import patternkeep.rules.combat.Blessings;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.physics.Angles;
import patternkeep.rules.world.World;
import patternkeep.view.art.Ink;

/** Shows the patterns on a creature: a ring for each shield, stars for a power play, a thread for each blessing. */
public final class Auras {
    /** More rings than this would hide the fight. */
    public static final int MOST_RINGS = 5;

    private static final int RING_GAP = 4;
    private static final int RING_PULSE_TICKS = 16;
    private static final int STARS = 3;

    private final Brush brush;
    private final Poses poses;

    Auras(Brush brush, Poses poses) {
        this.brush = brush;
        this.poses = poses;
    }

    /** In tiles. Ring 0 is the one that a hit meets first, so it is the outermost. */
    public static double ringRadius(Creature creature, int ring) {
        int rings = Math.min(creature.chain().shields().size(), MOST_RINGS);
        return creature.kind().height() / 2 + (4.0 + (rings - 1 - ring) * RING_GAP) / Brush.TILE;
    }

    void draw(Creature creature, World world, float blend) {
        Pose pose = poses.of(creature);
        double x = pose.x(blend);
        double y = pose.y(blend) + creature.body().height() / 2;
        int rings = Math.min(creature.chain().shields().size(), MOST_RINGS);
        for (int ring = 0; ring < rings; ring++) {
            // The pulse runs inwards, as the hit did.
            int since = pose.sinceStruck() - ring * 4;
            boolean pulsing = since >= 0 && since < RING_PULSE_TICKS;
            drawRing(
                    Brush.pixels(x), Brush.pixels(y), Brush.pixels(ringRadius(creature, ring)), pulsing, world.ticks());
        }
        Blessings.of(creature).ifPresent(blessings -> drawThreads(blessings, x, y + 0.8, world, blend));
        brush.plain();
        for (int star = 0; creature.chain().powerPlayTicks() > 0 && star < STARS; star++) {
            int degrees = world.ticks() * 5 + star * 360 / STARS;
            TextureRegion sprite = brush.sprites().looped("pickup-powerplay", world.ticks() / 6);
            brush.stand(sprite, x + Angles.cos(degrees) * 1.1, y + Angles.sin(degrees) * 0.5 - 0.25, 0.5f, 0.5f);
        }
    }

    private void drawRing(int x, int y, int radius, boolean pulsing, int tick) {
        int dots = radius * 7;
        for (int dot = 0; dot < dots; dot++) {
            float angle = MathUtils.PI2 * dot / dots;
            float glint = Math.max(0, MathUtils.sin(angle * 2 + tick * 0.05f + radius));
            brush.tint(pulsing || glint > 0.8f ? Ink.ICE : Ink.SKY, pulsing ? 1 : 0.4f + glint * 0.5f);
            int size = pulsing ? 2 : 1;
            int left = x + Math.round(MathUtils.cos(angle) * radius);
            brush.box(left, y + Math.round(MathUtils.sin(angle) * radius), size, size);
        }
    }

    private void drawThreads(Blessings blessings, double x, double y, World world, float blend) {
        for (int id : blessings.blessed()) {
            Creature goblin = world.roster().get(id);
            double dx = poses.of(goblin).x(blend) - x;
            double dy = poses.of(goblin).y(blend) + goblin.body().height() / 2 - y;
            int dots = goblin.alive() ? (int) (Math.hypot(dx, dy) * 3) : 0;
            for (int dot = 0; dot < dots; dot++) {
                double along = (dot + world.ticks() % 12 / 12.0) / dots;
                double arch = Math.sin(along * Math.PI) * 0.8;
                brush.tint(Ink.MAGIC, 0.75f);
                brush.box(Brush.pixels(x + dx * along), Brush.pixels(y + dy * along + arch), 2, 2);
            }
        }
    }
}
