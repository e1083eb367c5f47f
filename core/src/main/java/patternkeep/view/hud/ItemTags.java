package patternkeep.view.hud;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.math.Vector2;
import java.util.List;
import org.jspecify.annotations.Nullable;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.damage.ShieldDesign;
import patternkeep.rules.physics.Body;
import patternkeep.rules.world.Item;
import patternkeep.rules.world.ItemKind;
import patternkeep.rules.world.World;
import patternkeep.view.art.Ink;
import patternkeep.view.scene.Pose;
import patternkeep.view.scene.Scene;
import patternkeep.view.ui.Shell;

/** Names the unusual pick-ups near the player, and keeps the keys in colour while time runs backwards. */
final class ItemTags {
    private static final double NEAR_TILES = 6;
    private static final double ABOVE_TILES = 1.9;

    private final Shell shell;
    private final Scene scene;
    private final Lettering lettering;
    private final Vector2 place = new Vector2();
    private @Nullable Item named;
    private Caption name;

    ItemTags(Shell shell, Scene scene) {
        this.shell = shell;
        this.scene = scene;
        this.lettering = new Lettering(shell.theme());
        this.name = new Caption(shell, lettering);
    }

    /** Only the nearest, since pick-ups often lie side by side. */
    void drawName(Batch batch, World world, Body player) {
        Item item = nearest(world.items(), player);
        if (item == null) {
            return;
        }
        if (!item.equals(named)) {
            named = item;
            name = new Caption(shell, lettering).add("", nameOf(item), Ink.MIST);
        }
        scene.toWindow(item.x(), item.y() + ABOVE_TILES, shell.screen(), place);
        name.centre(batch, place.x, place.y);
    }

    private @Nullable Item nearest(List<Item> items, Body player) {
        Item nearest = null;
        for (int i = 0; i < items.size(); i++) {
            Item item = items.get(i);
            boolean near = item.isInPlay() && player.isNear(item.x(), item.y(), NEAR_TILES);
            if (near
                    && hasName(item)
                    && scene.sees(item)
                    && (nearest == null || Math.abs(item.x() - player.x()) < Math.abs(nearest.x() - player.x()))) {
                nearest = item;
            }
        }
        return nearest;
    }

    private static boolean hasName(Item item) {
        return item.kind() == ItemKind.SPINDLE
                || item.kind() == ItemKind.KEY
                || item.ware().shield().isPresent();
    }

    private static String nameOf(Item item) {
        return switch (item.kind()) {
            case SPINDLE -> "spindle";
            case KEY -> "timeless key";
            default ->
                item.ware()
                        .shield()
                        .map(kind ->
                                new ShieldDesign(kind, item.amount()).forge(0).label())
                        .orElse("");
        };
    }

    /** Over the finished picture, where the rewind's ice does not reach. Those that are held ride above the player. */
    void drawKeys(Batch batch, World world, Creature player, float blend) {
        for (Item item : world.items()) {
            if (item.kind() == ItemKind.KEY && item.isInPlay() && scene.sees(item)) {
                drawKey(batch, item.x(), item.y() + 0.75);
            }
        }
        int held = world.usedItems(ItemKind.KEY);
        Pose pose = scene.poseOf(player);
        for (int key = 0; key < held; key++) {
            drawKey(batch, pose.x(blend) + (key - (held - 1) / 2.0) * 0.9, pose.y(blend) + 3);
        }
    }

    private void drawKey(Batch batch, double x, double y) {
        Vector2 at = scene.toWindow(x, y, shell.screen());
        batch.setColor(Color.WHITE);
        for (String layer : List.of("key-halo", "pickup-key")) {
            TextureRegion sprite = shell.sprites().still(layer);
            float width = sprite.getRegionWidth() * shell.screen().scale();
            float height = sprite.getRegionHeight() * shell.screen().scale();
            batch.draw(sprite, Math.round(at.x - width / 2), Math.round(at.y - height / 2), width, height);
        }
    }
}
