package patternkeep.view.scene;

import com.badlogic.gdx.graphics.Color;
import patternkeep.rules.behaviour.Brain;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.physics.Angles;
import patternkeep.rules.world.World;
import patternkeep.view.art.Ink;

/** Marks the path of an attack that is being wound up, for those that cannot be read from the pose alone. */
final class Warnings {
    /** No warning reaches farther from its attacker. */
    static final double LONGEST_TILES = 25;

    private static final double GAP_TILES = 0.75;
    private static final int TICKS_PER_MARK = 14;

    /** Pale enough to show against a red sky. */
    private static final Color DANGER = Ink.BLOOD.cpy().lerp(Ink.CHALK, 0.35f);

    private final Brush brush;

    Warnings(Brush brush) {
        this.brush = brush;
    }

    static boolean isWindingUp(Creature creature) {
        Brain brain = Brain.MAPPER.get(creature);
        return brain != null && brain.isWindingUp() && creature.alive();
    }

    void draw(Creature enemy, World world) {
        if (!isWindingUp(enemy)) {
            return;
        }

        int level = enemy.fighter().legs().facing() > 0 ? 0 : 180;
        double middle = enemy.body().height() / 2;
        switch (Brain.MAPPER.get(enemy).swing().attackName(enemy)) {
            case "charge" -> mark(enemy, world, DANGER, 0.3, level, enemy.kind() == Kind.KING ? 14 : 8);
            case "wave" -> mark(enemy, world, Ink.AMBER, 0.45, level, 24);
            case "scythe" -> mark(enemy, world, Ink.MAGIC, 1.6, level, 24);
            case "swoop" -> mark(enemy, world, DANGER, middle, enemy.aimDegrees(), 4);
            case "dart" -> mark(enemy, world, DANGER, middle, enemy.aimDegrees(), 4);
            default -> {}
        }
        brush.plain();
    }

    /** Chevrons that run out from the attacker and fade, up to the first wall. */
    private void mark(Creature enemy, World world, Color colour, double height, int degrees, double tiles) {
        double flow = GAP_TILES * (world.ticks() % TICKS_PER_MARK) / TICKS_PER_MARK;
        for (double out = enemy.body().halfWidth() + 0.5 + flow; out < tiles; out += GAP_TILES) {
            double x = enemy.body().x() + Angles.cos(degrees) * out;
            double y = enemy.body().y() + height + Angles.sin(degrees) * out;
            if (world.terrain().under(x, y).blocks()) {
                return;
            }
            brush.tint(colour, (float) (1 - 0.6 * out / tiles));
            brush.centre(brush.sprites().still("fx-chevron"), x, y, degrees);
        }
    }
}
