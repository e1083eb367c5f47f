package patternkeep.view.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.physics.Body;
import patternkeep.rules.world.World;
import patternkeep.view.art.Ink;

/** Draws a world's creatures with all that hangs on them: threads, warnings and auras. */
final class Cast {
    private static final double MARGIN_TILES = 5;

    // No level comes near these. In a horde, more would be lost in the crush.
    private static final int MOST_LIGHTS = 24;
    private static final int MOST_AURAS = 64;

    private final Poses poses;
    private final Sight frame;
    private final Sight sight;
    private final CreatureArt bodies;
    private final Auras auras;
    private final Threads threads;
    private final Warnings warnings;

    // In the roster's order, and drawn backwards, so that the player, who came first, is in front.
    private final List<Creature> standing = new ArrayList<>();
    private final List<Creature> fallen = new ArrayList<>();

    private final Crush ranks = new Crush();
    private final Crush heap = new Crush();

    /** {@code frame} sees all that is in the picture, and {@code sight} what no veil hides there. */
    Cast(Brush brush, Poses poses, Sight frame, Sight sight) {
        this.poses = poses;
        this.frame = frame;
        this.sight = sight;
        bodies = new CreatureArt(brush);
        auras = new Auras(brush, poses);
        threads = new Threads(brush, poses, frame, sight);
        warnings = new Warnings(brush);
    }

    /** Picks those that this picture may show. The others cost it nothing more. */
    void gather(World world) {
        standing.clear();
        fallen.clear();
        ranks.clear();
        heap.clear();
        List<Creature> all = world.roster().all();
        for (int i = 0; i < all.size(); i++) {
            Creature creature = all.get(i);
            Body body = creature.body();
            if (creature.kind() != Kind.PLAYER && !frame.sees(body.x(), body.middleY(), Warnings.LONGEST_TILES)) {
                continue;
            }
            if (isBright(creature)) {
                if (!ranks.hides(body) || creature.kind() == Kind.PLAYER || creature.kind() == Kind.KING) {
                    standing.add(creature);
                }
            } else if (isShown(creature, world) && !heap.hides(body)) {
                fallen.add(creature);
            }
        }
    }

    void shine(LightMap lights, World world) {
        int last = lights.count() + MOST_LIGHTS;
        for (int i = 0; i < standing.size() && lights.count() < last; i++) {
            Creature creature = standing.get(i);
            if (isShown(creature, world)) {
                shine(lights, creature, creature.body().x(), creature.body().middleY());
            }
        }
    }

    private static void shine(LightMap lights, Creature creature, double x, double y) {
        switch (creature.kind().look()) {
            case EYE -> lights.shine(x, y, 3, Ink.AMBER, 0.8f);
            case WAILER -> lights.shine(x, y, 3, Ink.MAGIC, 0.9f);
            case SNUFFER, WITCH -> lights.shine(x, y, 3, Ink.MOSS, 0.8f);
            case BELL -> lights.shine(x, y, 3.5, Ink.GOLD, creature.alive() ? 0.5f : 1.1f);
            case KING -> lights.shine(x, y, 6, Ink.ICE, creature.alive() ? 0.8f : 0.3f);
            default -> {}
        }
    }

    /** The dead, who lie in the light and shadow of the room. */
    void drawFallen(float blend, boolean calm) {
        for (int i = fallen.size() - 1; i >= 0; i--) {
            bodies.draw(fallen.get(i), poses.of(fallen.get(i)), Optional.empty(), blend, calm);
        }
    }

    void drawStanding(World world, float blend, boolean calm) {
        threads.draw(world, blend);
        int lastWithAura = lastWithAura(world);
        for (int i = standing.size() - 1; i >= 0; i--) {
            Creature creature = standing.get(i);
            warnings.draw(creature, world);
            if (isShown(creature, world)) {
                bodies.draw(creature, poses.of(creature), Gaze.preyOf(creature, world), blend, calm);
                if (i <= lastWithAura) {
                    auras.draw(creature, world, blend);
                }
            }
        }
    }

    /** A ring is a hundred dots, so in a horde only those in front have theirs. */
    private int lastWithAura(World world) {
        int rings = 0;
        for (int i = 0; i < standing.size(); i++) {
            Creature creature = standing.get(i);
            if (creature.chain().shieldCount() > 0 && isShown(creature, world) && ++rings == MOST_AURAS) {
                return i;
            }
        }
        return standing.size();
    }

    /** Bones may rise again, so the dark must not hide them. */
    private static boolean isBright(Creature creature) {
        Kind kind = creature.kind();
        return creature.alive()
                || kind == Kind.PLAYER
                || kind == Kind.BELL
                || kind == Kind.KING
                || kind == Kind.SKELETON;
    }

    private boolean isShown(Creature creature, World world) {
        boolean seen = sight.sees(creature.body().x(), creature.body().middleY(), MARGIN_TILES);
        return creature.kind() == Kind.PLAYER
                || (seen && (creature.alive() || !world.locks().isWaiting(creature)));
    }
}
