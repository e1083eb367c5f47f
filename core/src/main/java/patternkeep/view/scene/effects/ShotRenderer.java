package patternkeep.view.scene.effects;

import com.badlogic.gdx.graphics.g2d.TextureRegion;
import java.util.List;
import patternkeep.rules.TickRate;
import patternkeep.rules.combat.Shot;
import patternkeep.rules.physics.Angles;
import patternkeep.rules.world.World;
import patternkeep.view.art.Colours;
import patternkeep.view.art.FunctionCache;
import patternkeep.view.scene.drawing.LightMap;
import patternkeep.view.scene.drawing.SpriteDrawer;

/** Draws the shots, and adds their light. */
public record ShotRenderer(SpriteDrawer drawer) {
    private static final int MAX_LIGHTS = 24;

    private static final double MARGIN_TILES = 4;
    private static final FunctionCache<String, String> SPRITES = FunctionCache.prefixing("shot-");

    public void addLights(LightMap lights, World world) {
        List<Shot> shots = world.shots();
        int last = lights.lightCount() + MAX_LIGHTS;
        for (int i = 0; i < shots.size() && lights.lightCount() < last; i++) {
            Shot shot = shots.get(i);
            double x = shot.x();
            double y = shot.y();
            switch (shot.projectile().look()) {
                case "normal" -> lights.addLight(x, y, 3.5, Colours.SKY, 1.4f);
                case "blast" -> lights.addLight(x, y, 5, Colours.SKY, 1.8f);
                case "pellet" -> lights.addLight(x, y, 3, Colours.AMBER, 1.3f);
                case "spark" -> lights.addLight(x, y, 2.5, Colours.MAGIC, 0.9f);
                case "hex" -> lights.addLight(x, y, 3, Colours.MOSS, 1.1f);
                case "dart" -> lights.addLight(x, y, 2.5, Colours.BLOOD, 1.2f);
                case "wave", "crown" -> lights.addLight(x, y, 3.5, Colours.AMBER, 1.3f);
                case "scythe" -> lights.addLight(x, y, 3.5, Colours.MAGIC, 1.3f);
                default -> {}
            }
        }
    }

    public void draw(World world, float blend) {
        List<Shot> shots = world.shots();
        for (int i = 0; i < shots.size(); i++) {
            Shot shot = shots.get(i);
            String look = shot.projectile().look();
            // A spear attack is a shot with no sprite. The goblin's animation shows it.
            if (!look.isEmpty() && drawer.isOnScreen(shot.x(), shot.y(), MARGIN_TILES)) {
                draw(shot, drawer.sprites().loopedFrame(SPRITES.of(look), world.ticks() / 3), blend);
            }
        }
    }

    private void draw(Shot shot, TextureRegion sprite, float blend) {
        double back = (1 - blend) * shot.projectile().speed() * TickRate.SECONDS_PER_TICK;
        double dx = Angles.cos(shot.degrees());
        double dy = Angles.sin(shot.degrees());
        for (int echo = shot.strong() ? 3 : 0; echo > 0; echo--) {
            double behind = back + echo * 0.3;
            drawer.setTint(Colours.GOLD, 0.9f - echo * 0.22f);
            TextureRegion shape = drawer.sprites().silhouetteOf(sprite);
            drawer.drawCentred(shape, shot.x() - dx * behind, shot.y() - dy * behind, shot.degrees());
        }
        drawer.clearTint();
        drawer.drawCentred(sprite, shot.x() - dx * back, shot.y() - dy * back, shot.degrees());
    }
}
