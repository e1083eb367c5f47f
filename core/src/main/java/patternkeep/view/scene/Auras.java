package patternkeep.view.scene;

import com.badlogic.gdx.graphics.g2d.TextureRegion;
import java.util.List;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.damage.Shield;
import patternkeep.rules.locks.Reign;
import patternkeep.rules.physics.Angles;
import patternkeep.rules.world.World;

/** Shows the damage chain on a creature: a ring for each shield, and stars for a power play. */
public final class Auras {
    /** More rings than this would hide the fight. */
    public static final int MOST_RINGS = 5;

    private static final int RING_GAP = 5;
    private static final int RING_PULSE_TICKS = 8;
    private static final int STARS = 3;

    private final Brush brush;
    private final Poses poses;

    Auras(Brush brush, Poses poses) {
        this.brush = brush;
        this.poses = poses;
    }

    /** In tiles. Ring 0 is the one that a hit meets first, so it is the outermost. */
    public static double ringRadius(Creature creature, int ring) {
        int rings = Math.min(creature.chain().shieldCount(), MOST_RINGS);
        double clearance = creature.kind() == Kind.KING ? 16 : creature.kind().height() <= 1 ? 9 : 4;
        return creature.kind().height() / 2 + (clearance + (rings - 1 - ring) * RING_GAP) / Brush.TILE;
    }

    void draw(Creature creature, World world, float blend) {
        if (!creature.alive()) {
            return;
        }
        Pose pose = poses.of(creature);
        double x = pose.x(blend);
        double y = pose.y(blend) + creature.body().height() / 2;
        List<Shield> shields = creature.chain().shields();
        Reign reign = Reign.MAPPER.get(creature);
        for (int place = 0; place < Math.min(shields.size(), MOST_RINGS); place++) {
            // The pulse runs inwards, as the hit did.
            int since = pose.sinceFlash() - place * 3;
            boolean pulsing = since >= 0 && since < RING_PULSE_TICKS;
            int radius = Brush.pixels(ringRadius(creature, place));
            Ring ring = new Ring(brush, Brush.pixels(x), Brush.pixels(y), radius, pulsing, world.ticks());
            Shield shield = shields.get(place);
            if (reign != null && reign.isWard(shield)) {
                ring.drawWard();
            } else {
                ring.draw(shield);
            }
        }
        brush.plain();
        for (int star = 0; creature.chain().powerPlayTicks() > 0 && star < STARS; star++) {
            int degrees = world.ticks() * 5 + star * 360 / STARS;
            TextureRegion sprite = brush.sprites().looped("pickup-powerplay", world.ticks() / 6);
            brush.stand(sprite, x + Angles.cos(degrees) * 1.1, y + Angles.sin(degrees) * 0.5 - 0.25, 0.5f, 0.5f);
        }
    }
}
