package patternkeep.view.scene.creatures;

import com.badlogic.gdx.graphics.Color;
import patternkeep.rules.behaviour.EnemyBrain;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.physics.Angles;
import patternkeep.rules.world.World;
import patternkeep.view.art.Colours;
import patternkeep.view.scene.drawing.SpriteDrawer;

/** Draws the path of an attack that an enemy is about to make, if its animation does not show the path. */
record AttackWarningRenderer(SpriteDrawer drawer) {
    /** No warning reaches farther from its attacker. */
    static final double MAX_LENGTH_TILES = 25;

    private static final double GAP_TILES = 0.75;
    private static final int TICKS_PER_CHEVRON = 14;

    /** Pale enough to show against a red sky. */
    private static final Color DANGER = Colours.BLOOD.cpy().lerp(Colours.CHALK, 0.35f);

    static boolean isWindingUp(Creature creature) {
        EnemyBrain brain = EnemyBrain.MAPPER.get(creature);
        return brain != null && brain.isWindingUp() && creature.alive();
    }

    void draw(Creature enemy, World world) {
        if (!isWindingUp(enemy)) {
            return;
        }

        int facingDegrees = enemy.facing() > 0 ? 0 : 180;
        double middle = enemy.body().height() / 2;
        switch (EnemyBrain.MAPPER.get(enemy).attackTimer().attackName(enemy)) {
            case "charge" ->
                drawChevrons(enemy, world, DANGER, 0.3, facingDegrees, enemy.kind() == CreatureKind.KING ? 14 : 8);
            case "wave" -> drawChevrons(enemy, world, Colours.AMBER, 0.45, facingDegrees, 24);
            case "scythe" -> drawChevrons(enemy, world, Colours.MAGIC, 1.6, facingDegrees, 24);
            case "swoop", "dart" -> drawChevrons(enemy, world, DANGER, middle, enemy.aimDegrees(), 4);
            default -> {}
        }
        drawer.clearTint();
    }

    /** The chevrons move away from the attacker and fade. They stop at the first wall. */
    private void drawChevrons(Creature enemy, World world, Color colour, double height, int degrees, double tiles) {
        double flow = GAP_TILES * (world.ticks() % TICKS_PER_CHEVRON) / TICKS_PER_CHEVRON;
        for (double distance = enemy.body().halfWidth() + 0.5 + flow; distance < tiles; distance += GAP_TILES) {
            double x = enemy.x() + Angles.cos(degrees) * distance;
            double y = enemy.y() + height + Angles.sin(degrees) * distance;
            if (world.terrain().atPoint(x, y).isSolid()) {
                return;
            }
            drawer.setTint(colour, (float) (1 - 0.6 * distance / tiles));
            drawer.drawCentred(drawer.sprites().firstFrame("fx-chevron"), x, y, degrees);
        }
    }
}
