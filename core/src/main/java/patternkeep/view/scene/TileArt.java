package patternkeep.view.scene;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.GdxRuntimeException;
import com.badlogic.gdx.utils.IntMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import patternkeep.rules.physics.Ground;
import patternkeep.rules.physics.Terrain;
import patternkeep.rules.physics.TileGrid;
import patternkeep.tools.levels.Scenery;
import patternkeep.tools.text.BadInput;
import patternkeep.tools.tiled.Flips;
import patternkeep.tools.tiled.Picture;
import patternkeep.tools.tiled.Tile;
import patternkeep.tools.tiled.TileLayer;
import patternkeep.tools.tiled.TiledMap;
import patternkeep.view.art.PixelScreen;

/** Draws a map's tile layers as Tiled shows them. */
final class TileArt implements Disposable {
    private final TiledMap map;
    private final TileGrid original;
    private final Veils veils;
    private final Map<Depth, List<TileLayer>> layers;
    private final Rectangle view = new Rectangle();
    private final Map<String, Texture> images = new HashMap<>();
    private final IntMap<Optional<TextureRegion>> regions = new IntMap<>();
    private final TextureRegion turned = new TextureRegion();

    TileArt(TiledMap map, TileGrid original) {
        this.map = map;
        this.original = original;
        this.veils = new Veils(map);
        this.layers = map.layers().stream().filter(TileLayer::visible).collect(Collectors.groupingBy(Depth::of));
        // Now, so that a broken image is reported before play and not in the middle of it.
        for (TileLayer layer : map.layers()) {
            for (int cell = 0; layer.visible() && cell < map.width() * map.height(); cell++) {
                int id = Flips.id(layer.gid(cell % map.width(), cell / map.width()));
                if (id != 0 && !regions.containsKey(id)) {
                    regions.put(id, map.tile(id).map(Tile::picture).map(this::cut));
                }
            }
        }
    }

    private TextureRegion cut(Picture picture) {
        Texture image = images.computeIfAbsent(picture.file().name(), name -> load(picture));
        return new TextureRegion(image, picture.x(), picture.y(), picture.width(), picture.height());
    }

    private static Texture load(Picture picture) {
        byte[] bytes = picture.file().bytes(Scenery.IMAGE_LIMIT_MEBIBYTES);
        try {
            Pixmap pixmap = new Pixmap(bytes, 0, bytes.length);
            Texture texture = new Texture(pixmap);
            pixmap.dispose();
            return texture;
        } catch (GdxRuntimeException e) {
            throw new BadInput(picture.place(), "the image " + picture.file().name() + " is damaged");
        }
    }

    void draw(SpriteBatch batch, FollowCamera camera, Terrain terrain, Depth depth) {
        draw(batch, view.set(camera.left(), camera.bottom(), PixelScreen.WIDTH, PixelScreen.HEIGHT), terrain, depth);
    }

    /** The area is in the level's pixels. */
    void draw(SpriteBatch batch, Rectangle area, Terrain terrain, Depth depth) {
        List<TileLayer> stack = layers.getOrDefault(depth, List.of());
        for (int i = 0; i < stack.size(); i++) {
            TileLayer layer = stack.get(i);
            batch.setColor(1, 1, 1, (float) layer.opacity());
            draw(batch, area, terrain, layer, depth == Depth.VEIL);
        }
        batch.setColor(Color.WHITE);
    }

    Veils veils() {
        return veils;
    }

    private void draw(SpriteBatch batch, Rectangle area, Terrain terrain, TileLayer layer, boolean veil) {
        int shiftX = Brush.pixels(layer.offsetX() / map.tileWidth());
        int shiftY = -Brush.pixels(layer.offsetY() / map.tileHeight());
        // A tile may be larger than its cell, and reach into view from the left or from below.
        int margin = 4;
        int firstColumn = Math.floorDiv((int) area.x - shiftX, Brush.TILE);
        int firstRow = Math.floorDiv((int) area.y - shiftY, Brush.TILE);
        for (int row = firstRow + (int) area.height / Brush.TILE + 1; row >= firstRow - margin; row--) {
            for (int column = firstColumn - margin; column <= firstColumn + (int) area.width / Brush.TILE; column++) {
                int gid = layer.gid(column, map.height() - 1 - row);
                if (Flips.id(gid) != 0 && !smashed(gid, terrain, column, row)) {
                    if (veil) {
                        batch.setColor(1, 1, 1, (float) layer.opacity() * veils.cover(column, row));
                    }
                    drawTile(batch, gid, column * Brush.TILE + shiftX, row * Brush.TILE + shiftY);
                }
            }
        }
    }

    private boolean smashed(int gid, Terrain terrain, int column, int row) {
        return original.at(column, row) != terrain.at(column, row)
                && map.tile(gid)
                        .filter(tile -> tile.type().strip().equalsIgnoreCase(Ground.CRACKED.id()))
                        .isPresent();
    }

    private void drawTile(SpriteBatch batch, int gid, int x, int y) {
        TextureRegion region = regions.get(Flips.id(gid), Optional.empty()).orElse(null);
        if (region == null) {
            return;
        }
        float width = (float) region.getRegionWidth() * Brush.TILE / map.tileWidth();
        float height = (float) region.getRegionHeight() * Brush.TILE / map.tileHeight();
        turned.setRegion(region);
        if (Flips.diagonal(gid)) {
            // Swapping the axes is a mirror and a quarter turn, and the turn swaps the other two flips.
            turned.flip(!Flips.vertical(gid), Flips.horizontal(gid));
            batch.draw(turned, x + height, y, 0, 0, width, height, 1, 1, 90);
        } else {
            turned.flip(Flips.horizontal(gid), Flips.vertical(gid));
            batch.draw(turned, x, y, width, height);
        }
    }

    @Override
    public void dispose() {
        images.values().forEach(Texture::dispose);
    }
}
