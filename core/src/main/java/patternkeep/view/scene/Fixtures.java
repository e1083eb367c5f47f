package patternkeep.view.scene;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.math.MathUtils;
import patternkeep.rules.world.Item;
import patternkeep.rules.world.ItemKind;
import patternkeep.rules.world.World;
import patternkeep.tools.levels.Scenery;
import patternkeep.view.art.Ink;

/** The torches, signs and items of a level, and the light that they give. */
final class Fixtures {
    private static final int TICKS_PER_FRAME = 7;

    private final Scenery scenery;
    private final Brush brush;
    private final FollowCamera camera;
    private final Color lampColour = new Color();

    Fixtures(Scenery scenery, Brush brush, FollowCamera camera) {
        this.scenery = scenery;
        this.brush = brush;
        this.camera = camera;
    }

    void shine(LightMap lights, World world, float lampBrightness) {
        for (Scenery.Lamp lamp : scenery.lamps()) {
            // A flame breathes by a few percent, far too little to count as a flash.
            float breath = lamp.torch() ? MathUtils.sin(world.ticks() * 0.11f + (float) lamp.x()) * 0.04f : 0;
            Color.rgb888ToColor(lampColour, lamp.rgb());
            float strength = (lamp.torch() ? 1.9f : 1.1f) + breath;
            lights.shine(lamp.x(), lamp.y(), lamp.radius() * (1 + breath), lampColour, strength * lampBrightness);
        }
        for (Item item : world.items()) {
            if (item.kind() == ItemKind.EXIT) {
                lights.shine(item.x(), item.y() + 1.5, 8, Ink.GOLD, 1.6f);
            } else if (item.kind() == ItemKind.CHECKPOINT) {
                lights.shine(item.x(), item.y() + 2, item.used() ? 7 : 3, Ink.ICE, 1);
            } else if (!item.used() && item.kind() != ItemKind.GEM) {
                lights.shine(item.x(), item.y() + 0.8, 3, Ink.CHALK, 0.9f);
            }
        }
    }

    void drawTorches(World world) {
        int frame = world.ticks() / TICKS_PER_FRAME;
        for (Scenery.Lamp lamp : scenery.lamps()) {
            if (lamp.torch() && camera.sees(lamp.x(), lamp.y(), 2)) {
                TextureRegion torch = brush.sprites().looped("torch", frame + (int) Math.abs(lamp.x()));
                brush.stand(torch, lamp.x(), lamp.y() - 1.2, 1, 1);
            }
        }
    }

    /** What stands behind the creatures. */
    void drawFurniture(World world) {
        int frame = world.ticks() / TICKS_PER_FRAME;
        for (Item item : world.items()) {
            if (item.kind() == ItemKind.EXIT || item.kind() == ItemKind.CHECKPOINT) {
                String name = item.kind() == ItemKind.EXIT ? "exit" : item.used() ? "checkpoint-on" : "checkpoint-off";
                brush.stand(brush.sprites().looped(name, frame), item.x(), item.y(), 1, 1);
            }
        }
    }

    void drawPickUps(World world) {
        for (Item item : world.items()) {
            boolean furniture = item.kind() == ItemKind.EXIT || item.kind() == ItemKind.CHECKPOINT;
            if (!furniture && !item.used() && camera.sees(item.x(), item.y(), 2)) {
                double bob = MathUtils.sin(world.ticks() * 0.07f + (float) item.x()) * 0.12;
                String name = "pickup-" + item.kind().id();
                TextureRegion sprite = brush.sprites().looped(name, world.ticks() / TICKS_PER_FRAME);
                brush.centre(sprite, item.x(), item.y() + 0.75 + bob, 0);
            }
        }
    }
}
