package patternkeep.view.scene;

import com.badlogic.gdx.graphics.Color;
import java.util.List;
import java.util.Optional;
import patternkeep.rules.combat.Blessings;
import patternkeep.rules.combat.Spell;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.creatures.Muster;
import patternkeep.rules.creatures.Roster;
import patternkeep.rules.physics.Body;
import patternkeep.rules.world.World;
import patternkeep.view.art.Ink;

/** Draws who is subscribed to whom: a caster to those under its spell, and a sentry to the player. */
final class Threads {
    private static final int TICKS_PER_BEAD = 12;

    /** In a horde, more would be a fog. */
    private static final int MOST = 64;

    private final Muster spinners =
            new Muster(kind -> kind.isSentry() || Spell.castBy(kind).isPresent());
    private final Brush brush;
    private final Poses poses;
    private final Sight frame;
    private final Sight sight;
    private int spun;

    /** Threads differ in their beads as well as their colour. Arch and wave are in tiles. */
    private record Yarn(
            Color colour, float opacity, double beadsPerTile, int width, int height, double arch, double wave) {
        static final Yarn BLESSING = new Yarn(Ink.MAGIC, 0.75f, 3, 2, 2, 0.8, 0);
        static final Yarn RALLY = new Yarn(Ink.ICE, 0.8f, 2, 4, 1, -0.6, 0);
        static final Yarn CURSE = new Yarn(Ink.MOSS, 0.7f, 6, 1, 2, 0.4, 0.18);
        static final Yarn GAZE = new Yarn(Ink.AMBER, 0.6f, 5, 1, 1, 0, 0);
        static final Yarn NEWS = new Yarn(Ink.GOLD, 0.7f, 2, 2, 2, 0, 0);
    }

    Threads(Brush brush, Poses poses, Sight frame, Sight sight) {
        this.frame = frame;
        this.brush = brush;
        this.poses = poses;
        this.sight = sight;
    }

    void draw(World world, float blend) {
        double flow = (double) (world.ticks() % TICKS_PER_BEAD) / TICKS_PER_BEAD;
        List<Creature> all = spinners.in(world.roster());
        spun = 0;
        for (int i = 0; i < all.size() && spun < MOST; i++) {
            Creature creature = all.get(i);
            Blessings blessings = Blessings.MAPPER.get(creature);
            if (blessings != null) {
                drawSpell(creature, blessings, world.roster(), flow, blend);
            }
            Optional<Creature> prey = Gaze.preyOf(creature, world);
            if (prey.isPresent()) {
                // Beads run to the sentry only while the player moves, as the notifications do.
                boolean moving = poses.of(prey.get()).isMoving();
                spin(moving ? Yarn.NEWS : Yarn.GAZE, prey.get(), creature, moving ? flow : 0, blend);
            }
        }
        brush.plain();
    }

    private void drawSpell(Creature caster, Blessings blessings, Roster roster, double flow, float blend) {
        List<Integer> blessed = blessings.blessed();
        for (int i = 0; i < blessed.size() && spun < MOST; i++) {
            Creature target = roster.get(blessed.get(i));
            if (target.alive() && mayShow(caster.body(), target.body())) {
                spin(yarnOf(blessings.spell()), caster, target, flow, blend);
            }
        }
    }

    private boolean mayShow(Body from, Body to) {
        double span = Math.max(Math.abs(to.x() - from.x()), Math.abs(to.y() - from.y()));
        return frame.sees((from.x() + to.x()) / 2, (from.y() + to.y()) / 2, span / 2 + from.height() + 2);
    }

    private static Yarn yarnOf(Spell spell) {
        return switch (spell) {
            case BLESSING -> Yarn.BLESSING;
            case RALLY -> Yarn.RALLY;
            case CURSE -> Yarn.CURSE;
        };
    }

    private void spin(Yarn yarn, Creature from, Creature to, double flow, float blend) {
        spun++;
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
