package patternkeep.view.scene.scenery;

import static patternkeep.view.scene.drawing.SpriteDrawer.TILE_PIXELS;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.math.GridPoint2;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.GdxRuntimeException;
import com.badlogic.gdx.utils.IntMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import patternkeep.io.BadInputException;
import patternkeep.level.Level;
import patternkeep.level.Scenery;
import patternkeep.level.tiled.GlobalTileIds;
import patternkeep.level.tiled.TileImageRegion;
import patternkeep.level.tiled.TileLayer;
import patternkeep.level.tiled.TiledMap;
import patternkeep.level.tiled.TilesetTile;
import patternkeep.rules.physics.Terrain;
import patternkeep.rules.physics.TileGrid;
import patternkeep.rules.physics.TileType;
import patternkeep.view.art.FrameToWindowScaler;
import patternkeep.view.scene.drawing.FollowCamera;
import patternkeep.view.scene.drawing.SpriteDrawer;

/** Draws a map's tile layers as Tiled shows them. */
public final class TileLayerRenderer implements Disposable {
    /** A tile may be larger than its cell, and reach into view from the left or from below. */
    private static final int MARGIN_TILES = 4;

    private final SpriteBatch batch;
    private final TiledMap map;
    private final TileGrid original;
    private final SecretAreas secretAreas;
    private final Map<Depth, List<TileLayer>> layers;
    private final Rectangle view = new Rectangle();
    private final Map<String, Texture> images = new HashMap<>();
    private final IntMap<Optional<TextureRegion>> regions = new IntMap<>();
    private final TextureRegion flipped = new TextureRegion();

    /** Where a tile layer comes in the drawing order. */
    public enum Depth {
        BEHIND,
        /** Hides a secret area, and is lit like a wall. Things in the area are skipped, not painted over. */
        VEIL,
        FRONT
    }

    public TileLayerRenderer(Level level, SpriteBatch batch) {
        this.batch = batch;
        map = level.scenery().map();
        original = level.plan().tiles();
        List<TileLayer> visible =
                map.layers().stream().filter(TileLayer::visible).toList();
        layers = visible.stream().collect(Collectors.groupingBy(TileLayerRenderer::depthOf));
        Set<GridPoint2> veiled = new HashSet<>();
        for (TileLayer layer : visible) {
            boolean veil = depthOf(layer) == Depth.VEIL;
            for (int cell = 0; cell < map.width() * map.height(); cell++) {
                int id = GlobalTileIds.withoutFlips(layer.gid(cell % map.width(), cell / map.width()));
                // Load the images now, so that a damaged one is reported before play begins.
                if (id != 0 && !regions.containsKey(id)) {
                    regions.put(id, map.tile(id).map(TilesetTile::image).map(this::regionOf));
                }
                if (id != 0 && veil) {
                    veiled.add(new GridPoint2(cell % map.width(), map.height() - 1 - cell / map.width()));
                }
            }
        }
        secretAreas = new SecretAreas(veiled);
    }

    private static Depth depthOf(TileLayer layer) {
        if (isSet(layer, "veil")) {
            return Depth.VEIL;
        }
        return isSet(layer, "front") ? Depth.FRONT : Depth.BEHIND;
    }

    private static boolean isSet(TileLayer layer, String property) {
        return layer.properties()
                .get(property)
                .filter(it -> it.value().equalsIgnoreCase("true"))
                .isPresent();
    }

    private TextureRegion regionOf(TileImageRegion picture) {
        Texture image = images.computeIfAbsent(picture.file().name(), name -> load(picture));
        return new TextureRegion(image, picture.x(), picture.y(), picture.width(), picture.height());
    }

    private static Texture load(TileImageRegion picture) {
        byte[] bytes = picture.file().readBytes(Scenery.IMAGE_LIMIT_MEBIBYTES);
        try {
            Pixmap pixmap = new Pixmap(bytes, 0, bytes.length);
            Texture texture = new Texture(pixmap);
            pixmap.dispose();
            return texture;
        } catch (GdxRuntimeException e) {
            throw new BadInputException(
                    picture.position(), "the image " + picture.file().name() + " is damaged");
        }
    }

    public void draw(FollowCamera camera, Terrain terrain, Depth depth) {
        draw(
                view.set(camera.left(), camera.bottom(), FrameToWindowScaler.WIDTH, FrameToWindowScaler.HEIGHT),
                terrain,
                depth);
    }

    /** The area is in the level's pixels. */
    void draw(Rectangle area, Terrain terrain, Depth depth) {
        List<TileLayer> stack = layers.getOrDefault(depth, List.of());
        for (int i = 0; i < stack.size(); i++) {
            TileLayer layer = stack.get(i);
            batch.setColor(1, 1, 1, (float) layer.opacity());
            draw(area, terrain, layer, depth == Depth.VEIL);
        }
        batch.setColor(Color.WHITE);
    }

    public SecretAreas secretAreas() {
        return secretAreas;
    }

    private void draw(Rectangle area, Terrain terrain, TileLayer layer, boolean veil) {
        int shiftX = SpriteDrawer.toPixels(layer.offsetX() / map.tileWidth());
        int shiftY = -SpriteDrawer.toPixels(layer.offsetY() / map.tileHeight());

        int firstColumn = Math.floorDiv((int) area.x - shiftX, TILE_PIXELS);
        int firstRow = Math.floorDiv((int) area.y - shiftY, TILE_PIXELS);
        int lastColumn = firstColumn + (int) area.width / TILE_PIXELS;
        int lastRow = firstRow + (int) area.height / TILE_PIXELS + 1;
        for (int row = lastRow; row >= firstRow - MARGIN_TILES; row--) {
            for (int column = firstColumn - MARGIN_TILES; column <= lastColumn; column++) {
                int gid = layer.gid(column, map.height() - 1 - row);
                if (GlobalTileIds.withoutFlips(gid) != 0 && !isSmashed(gid, terrain, column, row)) {
                    if (veil) {
                        batch.setColor(1, 1, 1, (float) layer.opacity() * secretAreas.opacityAt(column, row));
                    }
                    drawTile(gid, column * TILE_PIXELS + shiftX, row * TILE_PIXELS + shiftY);
                }
            }
        }
    }

    private boolean isSmashed(int gid, Terrain terrain, int column, int row) {
        return original.at(column, row) != terrain.at(column, row)
                && map.tile(gid)
                        .filter(tile -> tile.type().strip().equalsIgnoreCase(TileType.CRACKED.id()))
                        .isPresent();
    }

    private void drawTile(int gid, int x, int y) {
        TextureRegion region =
                regions.get(GlobalTileIds.withoutFlips(gid), Optional.empty()).orElse(null);
        if (region == null) {
            return;
        }
        float width = (float) region.getRegionWidth() * TILE_PIXELS / map.tileWidth();
        float height = (float) region.getRegionHeight() * TILE_PIXELS / map.tileHeight();
        flipped.setRegion(region);
        if (GlobalTileIds.isFlippedDiagonally(gid)) {
            // A diagonal flip is a mirror and a quarter turn. The turn swaps the other two flips.
            flipped.flip(!GlobalTileIds.isFlippedVertically(gid), GlobalTileIds.isFlippedHorizontally(gid));
            batch.draw(flipped, x + height, y, 0, 0, width, height, 1, 1, 90);
        } else {
            flipped.flip(GlobalTileIds.isFlippedHorizontally(gid), GlobalTileIds.isFlippedVertically(gid));
            batch.draw(flipped, x, y, width, height);
        }
    }

    @Override
    public void dispose() {
        images.values().forEach(Texture::dispose);
    }
}
