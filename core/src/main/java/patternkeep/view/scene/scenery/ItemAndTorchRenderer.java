package patternkeep.view.scene.scenery;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.MathUtils;
import java.util.List;
import patternkeep.level.Scenery;
import patternkeep.rules.world.Item;
import patternkeep.rules.world.ItemCategory;
import patternkeep.rules.world.ItemType;
import patternkeep.rules.world.World;
import patternkeep.view.art.Colours;
import patternkeep.view.art.FunctionCache;
import patternkeep.view.scene.drawing.LightMap;
import patternkeep.view.scene.drawing.SpriteDrawer;

/** Draws a level's torches and items, and adds their light. */
public final class ItemAndTorchRenderer {
    private static final int TICKS_PER_FRAME = 7;
    private static final FunctionCache<ItemType, String> PICK_UP_SPRITES =
            new FunctionCache<>(itemType -> "pickup-" + itemType.id());

    private final Scenery.Lamp[] lamps;
    private final SpriteDrawer drawer;

    private final Color lampColour = new Color();

    public ItemAndTorchRenderer(Scenery scenery, SpriteDrawer drawer) {
        this.lamps = scenery.lamps().toArray(Scenery.Lamp[]::new);
        this.drawer = drawer;
    }

    public void addLights(LightMap lights, World world, float lampBrightness) {
        for (Scenery.Lamp lamp : lamps) {
            // A flame varies by a few percent, which is too little to count as flashing.
            float wobble = lamp.torch() ? MathUtils.sin(world.ticks() * 0.11f + (float) lamp.x()) * 0.04f : 0;
            Color.rgb888ToColor(lampColour, lamp.rgb());
            float strength = (lamp.torch() ? 1.9f : 1.1f) + wobble;
            if (lampBrightness > 0 && drawer.isVisible(lamp.x(), lamp.y(), lamp.radius())) {
                lights.addLight(
                        lamp.x(), lamp.y(), lamp.radius() * (1 + wobble), lampColour, strength * lampBrightness);
            }
        }
        List<Item> items = world.items();
        for (int i = 0; i < items.size(); i++) {
            Item item = items.get(i);
            if (!isVisible(item, 10)) {
                continue;
            }
            if (item.category() == ItemCategory.EXIT) {
                lights.addLight(item.x(), item.y() + 1.5, 8, Colours.GOLD, 1.6f);
            } else if (item.category() == ItemCategory.CHECKPOINT) {
                lights.addLight(item.x(), item.y() + 2, item.used() ? 7 : 3, Colours.ICE, 1);
            } else if (item.isInPlay() && item.category() == ItemCategory.KEY) {
                lights.addLight(item.x(), item.y() + 0.8, 4.5, Colours.GOLD, 1.3f);
            } else if (isShown(item) && item.category() != ItemCategory.GEM) {
                lights.addLight(item.x(), item.y() + 0.8, 3, Colours.CHALK, 0.9f);
            }
        }
    }

    /** {@code flame} goes from 1 to 0 when the torches are put out. */
    public void drawTorches(World world, float flame) {
        int frame = world.ticks() / TICKS_PER_FRAME;
        for (Scenery.Lamp lamp : lamps) {
            if (lamp.torch() && drawer.isVisible(lamp.x(), lamp.y(), 2)) {
                drawer.drawStanding("torch-out", 0, lamp.x(), lamp.y() - 1.2);
                drawer.setTint(Color.WHITE, flame);
                drawer.drawStanding("torch", frame + (int) Math.abs(lamp.x()), lamp.x(), lamp.y() - 1.2);
                drawer.clearTint();
            }
        }
    }

    /** Call it before the creatures are drawn. */
    public void drawExitsAndCheckpoints(World world) {
        int frame = world.ticks() / TICKS_PER_FRAME;
        List<Item> items = world.items();
        for (int i = 0; i < items.size(); i++) {
            Item item = items.get(i);
            if (isExitOrCheckpoint(item) && isVisible(item, 4)) {
                String checkpoint = item.used() ? "checkpoint-on" : "checkpoint-off";
                drawer.drawStanding(
                        item.category() == ItemCategory.EXIT ? "exit" : checkpoint, frame, item.x(), item.y());
            }
        }
    }

    public void drawPickUps(World world) {
        List<Item> items = world.items();
        for (int i = 0; i < items.size(); i++) {
            Item item = items.get(i);
            if (!isExitOrCheckpoint(item) && isShown(item) && isVisible(item, 2)) {
                double y = item.y() + 0.75;
                if (item.category() == ItemCategory.KEY) {
                    // A key is timeless, so it does not move up and down.
                    drawer.drawCentred("key-halo", 0, item.x(), y);
                } else {
                    y += MathUtils.sin(world.ticks() * 0.07f + (float) item.x()) * 0.12;
                }
                drawer.drawCentred(PICK_UP_SPRITES.of(item.itemType()), world.ticks() / TICKS_PER_FRAME, item.x(), y);
            }
        }
    }

    private boolean isVisible(Item item, double margin) {
        return drawer.isVisible(item.x(), item.y() + 0.5, margin);
    }

    private static boolean isExitOrCheckpoint(Item item) {
        return item.category() == ItemCategory.EXIT || item.category() == ItemCategory.CHECKPOINT;
    }

    /** A spindle counts as used only while it is touched. */
    private static boolean isShown(Item item) {
        return item.isInPlay() || item.category() == ItemCategory.SPINDLE;
    }
}
