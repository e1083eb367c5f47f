package patternkeep.view.scene;

import com.badlogic.gdx.graphics.Color;
import patternkeep.rules.combat.Blessings;
import patternkeep.rules.combat.Spell;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.world.World;
import patternkeep.view.art.Ink;

/** Draws who is subscribed to whom: a caster to those under its spell, and a sentry to the player. */
final class Threads {
    private static final int TICKS_PER_BEAD = 12;

    private final Brush brush;
    private final Poses poses;
    private final Sight sight;

    /** Threads differ in their beads as well as their colour. Arch and wave are in tiles. */
    private record Yarn(
            Color colour, float opacity, double beadsPerTile, int width, int height, double arch, double wave) {
        static final Yarn BLESSING = new Yarn(Ink.MAGIC, 0.75f, 3, 2, 2, 0.8, 0);
        static final Yarn RALLY = new Yarn(Ink.ICE, 0.8f, 2, 4, 1, -0.6, 0);
        static final Yarn CURSE = new Yarn(Ink.MOSS, 0.7f, 6, 1, 2, 0.4, 0.18);
        static final Yarn GAZE = new Yarn(Ink.AMBER, 0.6f, 5, 1, 1, 0, 0);
        static final Yarn NEWS = new Yarn(Ink.GOLD, 0.7f, 2, 2, 2, 0, 0);
    }

    Threads(Brush brush, Poses poses, Sight sight) {
        this.brush = brush;
        this.poses = poses;
        this.sight = sight;
    }

    void draw(World world, float blend) {
        double flow = (double) (world.ticks() % TICKS_PER_BEAD) / TICKS_PER_BEAD;
        for (Creature creature : world.roster().all()) {
            Blessings.of(creature)
                    .ifPresent(blessings -> blessings.blessed().stream()
                            .map(world.roster()::get)
                            .filter(Creature::alive)
                            .forEach(target -> spin(yarnOf(blessings.spell()), creature, target, flow, blend)));
            Gaze.preyOf(creature, world).ifPresent(prey -> {
                // Beads run to the sentry only while the player moves, as the notifications do.
                boolean moving = poses.of(prey).isMoving();
                spin(moving ? Yarn.NEWS : Yarn.GAZE, prey, creature, moving ? flow : 0, blend);
            });
        }
        brush.plain();
    }

    private static Yarn yarnOf(Spell spell) {
        return switch (spell) {
            case BLESSING -> Yarn.BLESSING;
            case RALLY -> Yarn.RALLY;
            case CURSE -> Yarn.CURSE;
        };
    }

    private void spin(Yarn yarn, Creature from, Creature to, double flow, float blend) {
        double x = poses.of(from).x(blend);
        double y = poses.of(from).y(blend) + knotHeight(from);
        double dx = poses.of(to).x(blend) - x;
        double dy = poses.of(to).y(blend) + to.body().height() / 2 - y;
        double length = Math.hypot(dx, dy);
        int beads = (int) (length * yarn.beadsPerTile());

        for (int bead = 0; bead < beads; bead++) {
            double along = (bead + flow) / beads;
            double lift = Math.sin(along * Math.PI) * yarn.arch() + Math.sin(along * length * 4) * yarn.wave();
            double beadX = x + dx * along;
            double beadY = y + dy * along + lift;
            if (sight.sees(beadX, beadY, 0)) {
                brush.bead(beadX, beadY, yarn.width(), yarn.height(), yarn.colour(), yarn.opacity());
            }
        }
    }

    private static double knotHeight(Creature creature) {
        return creature.body().height()
                * (creature.kind() == Kind.SHAMAN || creature.kind() == Kind.BANNER ? 0.9 : 0.5);
    }
}
