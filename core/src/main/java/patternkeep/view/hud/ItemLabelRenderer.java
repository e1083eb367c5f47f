package patternkeep.view.hud;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.math.Vector2;
import java.util.List;
import org.jspecify.annotations.Nullable;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.damage.ShieldSpec;
import patternkeep.rules.physics.Body;
import patternkeep.rules.world.Item;
import patternkeep.rules.world.ItemCategory;
import patternkeep.rules.world.World;
import patternkeep.view.art.Colours;
import patternkeep.view.scene.LevelRenderer;
import patternkeep.view.scene.creatures.CreatureAnimationState;
import patternkeep.view.ui.GameServices;

/** Labels an unusual pick-up near the player, and draws the keys in full colour during a rewind. */
final class ItemLabelRenderer {
    private static final double NEAR_TILES = 6;
    private static final double ABOVE_TILES = 1.9;

    private final GameServices services;
    private final LevelRenderer scene;
    private final WorldLabelPainter painter;
    private @Nullable Item labelledItem;
    private IconTextLine label;

    ItemLabelRenderer(GameServices services, LevelRenderer scene) {
        this.services = services;
        this.scene = scene;
        painter = new WorldLabelPainter(services, scene);
        label = new IconTextLine(painter);
    }

    /** Only the nearest, since pick-ups often lie side by side. */
    void drawName(World world, Body player) {
        Item item = nearestNamedItem(world.items(), player);
        if (item == null) {
            return;
        }
        if (!item.equals(labelledItem)) {
            labelledItem = item;
            label = new IconTextLine(painter).add("", nameOf(item), Colours.MIST);
        }
        Vector2 at = painter.toWindow(item.x(), item.y() + ABOVE_TILES);
        label.drawCentred(at.x, at.y);
    }

    private @Nullable Item nearestNamedItem(List<Item> items, Body player) {
        Item nearest = null;
        for (int i = 0; i < items.size(); i++) {
            Item item = items.get(i);
            boolean near = item.isInPlay() && player.isNear(item.x(), item.y(), NEAR_TILES);
            boolean nearer = nearest == null || Math.abs(item.x() - player.x()) < Math.abs(nearest.x() - player.x());
            if (near && nearer && hasName(item) && scene.sees(item)) {
                nearest = item;
            }
        }
        return nearest;
    }

    private static boolean hasName(Item item) {
        return item.category() == ItemCategory.SPINDLE
                || item.category() == ItemCategory.KEY
                || item.itemType().shield().isPresent();
    }

    private static String nameOf(Item item) {
        return switch (item.category()) {
            case SPINDLE -> "spindle";
            case KEY -> "time key";
            default -> {
                ShieldSpec spec = new ShieldSpec(item.itemType().shield().orElseThrow(), item.amount());
                yield spec.create().label();
            }
        };
    }

    /** Drawn over the finished picture, so that the rewind's tint misses them. Held keys are above the player. */
    void drawKeys(World world, Creature player, float blend) {
        for (Item item : world.items()) {
            if (item.category() == ItemCategory.KEY && item.isInPlay() && scene.sees(item)) {
                drawKey(item.x(), item.y() + 0.75);
            }
        }
        int held = world.countUsedItems(ItemCategory.KEY);
        CreatureAnimationState state = scene.animationOf(player);
        for (int key = 0; key < held; key++) {
            drawKey(state.x(blend) + (key - (held - 1) / 2.0) * 0.9, state.y(blend) + 3);
        }
    }

    private void drawKey(double x, double y) {
        Vector2 at = painter.toWindow(x, y);
        for (String layer : List.of("key-halo", "pickup-key")) {
            TextureRegion sprite = services.sprites().firstFrame(layer);
            float width = sprite.getRegionWidth() * services.pixelScaler().scale();
            float height = sprite.getRegionHeight() * services.pixelScaler().scale();
            painter.drawSprite(
                    layer, Color.WHITE, Math.round(at.x - width / 2), Math.round(at.y - height / 2), width, height);
        }
    }
}
