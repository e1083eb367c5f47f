package patternkeep.view.scene.scenery;

import static patternkeep.view.scene.drawing.SpriteDrawer.TILE_PIXELS;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.graphics.glutils.ShaderProgram;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.ScreenUtils;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import patternkeep.rules.physics.Terrain;
import patternkeep.rules.physics.TileType;
import patternkeep.view.art.FrameToWindowScaler;
import patternkeep.view.scene.drawing.FollowCamera;
import patternkeep.view.scene.drawing.OffscreenBuffer;
import patternkeep.view.scene.drawing.SpriteDrawer;

/**
 * Draws the tile layers behind the creatures once, into large chunks, and then draws only the chunks. A map may have a
 * dozen layers, and each one is costly in a software renderer.
 */
public final class TileLayerCache implements Disposable {
    private static final int CHUNK_TILES = 12;
    private static final int SIZE = CHUNK_TILES * TILE_PIXELS;
    /** Twice as many as can be in view at once. */
    private static final int MAX_CHUNKS = 30;

    private final ShaderProgram copyShader = FrameToWindowScaler.compileCopyShader();
    private final TileLayerRenderer tiles;
    private final SpriteBatch batch;
    private final Matrix4 projection = new Matrix4();
    /** The least recently used comes first. */
    private final List<Chunk> chunks = new ArrayList<>();

    private final Array<Chunk> inView = new Array<>();
    private final ByteBuffer pixelBuffer = ByteBuffer.allocateDirect(SIZE * SIZE * 4);
    private final Rectangle gaps = new Rectangle();

    private static final class Chunk {
        private final OffscreenBuffer canvas = new OffscreenBuffer(SIZE, SIZE);
        /** The bounds of the pixels where the background shows through, in level pixels. */
        private final Rectangle gaps = new Rectangle();

        private int left = Integer.MIN_VALUE;
        private int bottom;
        private int crackedHash;
    }

    public TileLayerCache(TileLayerRenderer tiles, SpriteBatch batch) {
        this.tiles = tiles;
        this.batch = batch;
    }

    /** Draws the chunks that are new in view or have changed. It uses the batch, so call it before the frame. */
    public void prepare(FollowCamera camera, Terrain terrain) {
        inView.clear();
        gaps.setSize(0);
        int right = camera.left() + FrameToWindowScaler.WIDTH;
        int top = camera.bottom() + FrameToWindowScaler.HEIGHT;
        for (int bottom = Math.floorDiv(camera.bottom(), SIZE) * SIZE; bottom < top; bottom += SIZE) {
            for (int left = Math.floorDiv(camera.left(), SIZE) * SIZE; left < right; left += SIZE) {
                Chunk chunk = chunkAt(left, bottom);
                int crackedHash = hashOfCrackedTiles(terrain, left / TILE_PIXELS, bottom / TILE_PIXELS);
                if (chunk.left != left || chunk.bottom != bottom || chunk.crackedHash != crackedHash) {
                    chunk.left = left;
                    chunk.bottom = bottom;
                    chunk.crackedHash = crackedHash;
                    paint(chunk, terrain);
                }
                inView.add(chunk);
                growToInclude(gaps, chunk.gaps);
            }
        }
    }

    private Chunk chunkAt(int left, int bottom) {
        int at = chunks.size() - 1;
        while (at >= 0 && (chunks.get(at).left != left || chunks.get(at).bottom != bottom)) {
            at--;
        }
        Chunk chunk = at < 0 && chunks.size() < MAX_CHUNKS ? new Chunk() : chunks.remove(Math.max(0, at));
        chunks.add(chunk);
        return chunk;
    }

    private static int hashOfCrackedTiles(Terrain terrain, int column, int row) {
        int hash = 0;
        for (int cell = 0; cell < CHUNK_TILES * CHUNK_TILES; cell++) {
            TileType tile = terrain.at(column + cell % CHUNK_TILES, row + cell / CHUNK_TILES);
            hash = hash * 31 + (tile == TileType.CRACKED ? 1 : 0);
        }
        return hash;
    }

    private void paint(Chunk chunk, Terrain terrain) {
        chunk.canvas.begin();
        ScreenUtils.clear(Color.CLEAR);
        batch.setProjectionMatrix(projection.setToOrtho2D(chunk.left, chunk.bottom, SIZE, SIZE));
        SpriteDrawer.useAlphaBlending(batch);
        batch.begin();
        tiles.draw(new Rectangle(chunk.left, chunk.bottom, SIZE, SIZE), terrain, TileLayerRenderer.Depth.BEHIND);
        batch.end();
        Gdx.gl.glReadPixels(0, 0, SIZE, SIZE, GL20.GL_RGBA, GL20.GL_UNSIGNED_BYTE, pixelBuffer);
        findGaps(chunk);
        chunk.canvas.end();
    }

    private void findGaps(Chunk chunk) {
        chunk.gaps.setSize(0);
        Rectangle run = new Rectangle();
        for (int y = 0; y < SIZE; y++) {
            int first = SIZE;
            int last = -1;
            for (int x = 0; x < SIZE; x++) {
                if (pixelBuffer.get((y * SIZE + x) * 4 + 3) != (byte) 0xFF) {
                    first = Math.min(first, x);
                    last = x;
                }
            }
            growToInclude(chunk.gaps, run.set(chunk.left + first, chunk.bottom + y, last + 1 - first, 1));
        }
    }

    private static void growToInclude(Rectangle box, Rectangle more) {
        if (more.width > 0) {
            box.set(box.width > 0 ? box.merge(more) : more);
        }
    }

    /** Overwrites every pixel in view, so the buffer need not be cleared. */
    public void draw() {
        batch.disableBlending();
        batch.setShader(copyShader);
        for (Chunk chunk : inView) {
            batch.draw(chunk.canvas.picture(), chunk.left, chunk.bottom);
        }
        batch.setShader(null);
        batch.enableBlending();
    }

    /** The bounds of the pixels where the background shows through. The width is 0 if there are none. */
    public Rectangle gaps() {
        return gaps;
    }

    @Override
    public void dispose() {
        copyShader.dispose();
        chunks.forEach(chunk -> chunk.canvas.dispose());
    }
}
