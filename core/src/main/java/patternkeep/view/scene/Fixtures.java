package patternkeep.view.scene;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.math.MathUtils;
import java.util.List;
import patternkeep.rules.world.Item;
import patternkeep.rules.world.ItemKind;
import patternkeep.rules.world.Ware;
import patternkeep.rules.world.World;
import patternkeep.tools.levels.Scenery;
import patternkeep.view.art.Ink;
import patternkeep.view.art.Memo;

/** The torches, signs and items of a level, and the light that they give. */
final class Fixtures {
    private static final int TICKS_PER_FRAME = 7;
    private static final Memo<Ware, String> PICK_UPS = new Memo<>(ware -> "pickup-" + ware.id());

    private final Scenery.Lamp[] lamps;
    private final Brush brush;
    private final Sight sight;
    private final Color lampColour = new Color();

    Fixtures(Scenery scenery, Brush brush, Sight sight) {
        this.lamps = scenery.lamps().toArray(Scenery.Lamp[]::new);
        this.brush = brush;
        this.sight = sight;
    }

    void shine(LightMap lights, World world, float lampBrightness) {
        for (Scenery.Lamp lamp : lamps) {
            // A flame breathes by a few percent, far too little to count as a flash.
            float breath = lamp.torch() ? MathUtils.sin(world.ticks() * 0.11f + (float) lamp.x()) * 0.04f : 0;
            Color.rgb888ToColor(lampColour, lamp.rgb());
            float strength = (lamp.torch() ? 1.9f : 1.1f) + breath;
            if (lampBrightness > 0 && sight.sees(lamp.x(), lamp.y(), lamp.radius())) {
                lights.shine(lamp.x(), lamp.y(), lamp.radius() * (1 + breath), lampColour, strength * lampBrightness);
            }
        }
        List<Item> items = world.items();
        for (int i = 0; i < items.size(); i++) {
            Item item = items.get(i);
            if (!sight.sees(item.x(), item.y() + 0.5, 10)) {
                continue;
            }
            if (item.kind() == ItemKind.EXIT) {
                lights.shine(item.x(), item.y() + 1.5, 8, Ink.GOLD, 1.6f);
            } else if (item.kind() == ItemKind.CHECKPOINT) {
                lights.shine(item.x(), item.y() + 2, item.used() ? 7 : 3, Ink.ICE, 1);
            } else if (item.isInPlay() && item.kind() == ItemKind.KEY) {
                lights.shine(item.x(), item.y() + 0.8, 4.5, Ink.GOLD, 1.3f);
            } else if (isShown(item) && item.kind() != ItemKind.GEM) {
                lights.shine(item.x(), item.y() + 0.8, 3, Ink.CHALK, 0.9f);
            }
        }
    }

    /** {@code flame} falls from 1 to 0 as they are snuffed. */
    void drawTorches(World world, float flame) {
        int frame = world.ticks() / TICKS_PER_FRAME;
        for (Scenery.Lamp lamp : lamps) {
            if (lamp.torch() && sight.sees(lamp.x(), lamp.y(), 2)) {
                TextureRegion torch = brush.sprites().looped("torch", frame + (int) Math.abs(lamp.x()));
                brush.stand(brush.sprites().still("torch-out"), lamp.x(), lamp.y() - 1.2, 1, 1);
                brush.tint(Color.WHITE, flame);
                brush.stand(torch, lamp.x(), lamp.y() - 1.2, 1, 1);
                brush.plain();
            }
        }
    }

    /** What stands behind the creatures. */
    void drawFurniture(World world) {
        int frame = world.ticks() / TICKS_PER_FRAME;
        List<Item> items = world.items();
        for (int i = 0; i < items.size(); i++) {
            Item item = items.get(i);
            if (isFurniture(item) && sight.sees(item.x(), item.y() + 0.5, 4)) {
                String name = item.kind() == ItemKind.EXIT ? "exit" : item.used() ? "checkpoint-on" : "checkpoint-off";
                brush.stand(brush.sprites().looped(name, frame), item.x(), item.y(), 1, 1);
            }
        }
    }

    void drawPickUps(World world) {
        List<Item> items = world.items();
        for (int i = 0; i < items.size(); i++) {
            Item item = items.get(i);
            if (!isFurniture(item) && isShown(item) && sight.sees(item.x(), item.y() + 0.5, 2)) {
                double bob = MathUtils.sin(world.ticks() * 0.07f + (float) item.x()) * 0.12;
                String name = PICK_UPS.of(item.ware());
                TextureRegion sprite = brush.sprites().looped(name, world.ticks() / TICKS_PER_FRAME);
                if (item.kind() == ItemKind.KEY) {
                    brush.centre(brush.sprites().still("key-halo"), item.x(), item.y() + 0.75, 0);
                }
                // Time does not move a key, not even to bob it.
                brush.centre(sprite, item.x(), item.y() + 0.75 + (item.kind() == ItemKind.KEY ? 0 : bob), 0);
            }
        }
    }

    private static boolean isFurniture(Item item) {
        return item.kind() == ItemKind.EXIT || item.kind() == ItemKind.CHECKPOINT;
    }

    /** A spindle counts as used only while it is touched. */
    private static boolean isShown(Item item) {
        return item.isInPlay() || item.kind() == ItemKind.SPINDLE;
    }
}
