package patternkeep.view.scene;

import com.badlogic.gdx.graphics.g2d.TextureRegion;
import java.util.List;
import patternkeep.rules.Ticks;
import patternkeep.rules.combat.Shot;
import patternkeep.rules.physics.Angles;
import patternkeep.rules.world.World;
import patternkeep.view.art.Ink;
import patternkeep.view.art.Memo;

/** Draws the shots, and lets them light the walls that they pass. */
final class ShotArt {
    private static final int MOST_LIGHTS = 24;

    private static final double MARGIN_TILES = 4;
    private static final Memo<String, String> SPRITES = Memo.prefixing("shot-");

    private final Brush brush;
    private final Sight frame;

    ShotArt(Brush brush, Sight frame) {
        this.frame = frame;
        this.brush = brush;
    }

    void shine(LightMap lights, World world) {
        List<Shot> shots = world.shots();
        int last = lights.count() + MOST_LIGHTS;
        for (int i = 0; i < shots.size() && lights.count() < last; i++) {
            Shot shot = shots.get(i);
            switch (shot.projectile().look()) {
                case "normal" -> lights.shine(shot.x(), shot.y(), 3.5, Ink.SKY, 1.4f);
                case "blast" -> lights.shine(shot.x(), shot.y(), 5, Ink.SKY, 1.8f);
                case "pellet" -> lights.shine(shot.x(), shot.y(), 3, Ink.AMBER, 1.3f);
                case "spark" -> lights.shine(shot.x(), shot.y(), 2.5, Ink.MAGIC, 0.9f);
                case "hex" -> lights.shine(shot.x(), shot.y(), 3, Ink.MOSS, 1.1f);
                case "dart" -> lights.shine(shot.x(), shot.y(), 2.5, Ink.BLOOD, 1.2f);
                case "wave", "crown" -> lights.shine(shot.x(), shot.y(), 3.5, Ink.AMBER, 1.3f);
                case "scythe" -> lights.shine(shot.x(), shot.y(), 3.5, Ink.MAGIC, 1.3f);
                default -> {}
            }
        }
    }

    void draw(World world, float blend) {
        List<Shot> shots = world.shots();
        for (int i = 0; i < shots.size(); i++) {
            Shot shot = shots.get(i);
            // A spear's thrust is a shot with no picture: the goblin's own animation shows it.
            if (!shot.projectile().look().isEmpty() && frame.sees(shot.x(), shot.y(), MARGIN_TILES)) {
                draw(shot, brush.sprites().looped(SPRITES.of(shot.projectile().look()), world.ticks() / 3), blend);
            }
        }
    }

    private void draw(Shot shot, TextureRegion sprite, float blend) {
        double back = (1 - blend) * shot.projectile().speed() * Ticks.SECONDS_EACH;
        double dx = Angles.cos(shot.degrees());
        double dy = Angles.sin(shot.degrees());
        for (int echo = shot.strong() ? 3 : 0; echo > 0; echo--) {
            double behind = back + echo * 0.3;
            brush.tint(Ink.GOLD, 0.9f - echo * 0.22f);
            TextureRegion shape = brush.sprites().silhouetteOf(sprite);
            brush.centre(shape, shot.x() - dx * behind, shot.y() - dy * behind, shot.degrees());
        }
        brush.plain();
        brush.centre(sprite, shot.x() - dx * back, shot.y() - dy * back, shot.degrees());
    }
}
