package patternkeep.view.scene;

import java.util.List;
import java.util.function.Predicate;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.world.World;
import patternkeep.view.art.Ink;

/** Draws a world's creatures with all that hangs on them: threads, warnings and auras. */
final class Cast {
    private static final double MARGIN_TILES = 5;

    private final Poses poses;
    private final Sight sight;
    private final CreatureArt bodies;
    private final Auras auras;
    private final Threads threads;
    private final Warnings warnings;

    Cast(Brush brush, Poses poses, Sight sight) {
        this.poses = poses;
        this.sight = sight;
        bodies = new CreatureArt(brush);
        auras = new Auras(brush, poses);
        threads = new Threads(brush, poses, sight);
        warnings = new Warnings(brush);
    }

    void shine(LightMap lights, World world) {
        for (Creature creature : world.roster().all()) {
            double x = creature.body().x();
            double y = creature.body().middleY();
            if (isBright(creature) && isShown(creature, world)) {
                switch (creature.kind()) {
                    case EYE -> lights.shine(x, y, 3, Ink.AMBER, 0.8f);
                    case WAILER -> lights.shine(x, y, 3, Ink.MAGIC, 0.9f);
                    case SNUFFER, WITCH -> lights.shine(x, y, 3, Ink.MOSS, 0.8f);
                    case BELL -> lights.shine(x, y, 3.5, Ink.GOLD, creature.alive() ? 0.5f : 1.1f);
                    case KING -> lights.shine(x, y, 6, Ink.ICE, creature.alive() ? 0.8f : 0.3f);
                    default -> {}
                }
            }
        }
    }

    /** The dead, who lie in the light and shadow of the room. */
    void drawFallen(World world, float blend, boolean calm) {
        draw(world, blend, calm, creature -> !isBright(creature));
    }

    void drawStanding(World world, float blend, boolean calm) {
        threads.draw(world, blend);
        draw(world, blend, calm, Cast::isBright);
    }

    private void draw(World world, float blend, boolean calm, Predicate<Creature> wanted) {
        List<Creature> all = world.roster().all();
        // Backwards, so that the player, who came first, is in front.
        for (int i = all.size() - 1; i >= 0; i--) {
            Creature creature = all.get(i);
            if (wanted.test(creature)) {
                warnings.draw(creature, world);
                if (isShown(creature, world)) {
                    bodies.draw(creature, poses.of(creature), Gaze.preyOf(creature, world), blend, calm);
                    auras.draw(creature, world, blend);
                }
            }
        }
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
