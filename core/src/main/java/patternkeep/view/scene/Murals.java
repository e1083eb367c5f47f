package patternkeep.view.scene;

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
import patternkeep.rules.physics.Ground;
import patternkeep.rules.physics.Terrain;
import patternkeep.view.art.PixelScreen;
import patternkeep.view.art.PlainCopy;

/**
 * The tile layers behind the creatures, painted once into a few large panels. A software renderer pays for each layer
 * of each pixel, and a map may have a dozen.
 */
final class Murals implements Disposable {
    private static final int COLUMNS = 12;
    private static final int ROWS = 12;
    private static final int WIDTH = COLUMNS * Brush.TILE;
    private static final int HEIGHT = ROWS * Brush.TILE;
    /** Twice what the screen can show. */
    private static final int MOST_PANELS = 30;

    private final ShaderProgram plainCopy = PlainCopy.compile();
    private final TileArt tiles;
    private final SpriteBatch batch;
    private final Matrix4 projection = new Matrix4();
    /** The one that was seen longest ago comes first. */
    private final List<Panel> panels = new ArrayList<>();

    private final Array<Panel> inView = new Array<>();
    private final ByteBuffer painted = ByteBuffer.allocateDirect(WIDTH * HEIGHT * 4);
    private final Rectangle gaps = new Rectangle();

    private static final class Panel {
        private final Canvas canvas = new Canvas(WIDTH, HEIGHT);
        /** Round all that the backdrop shows through, in the level's pixels. */
        private final Rectangle gaps = new Rectangle();

        private int left = Integer.MIN_VALUE;
        private int bottom;
        private int cracked;
    }

    Murals(TileArt tiles, SpriteBatch batch) {
        this.tiles = tiles;
        this.batch = batch;
    }

    /** Paints what has come into view or been smashed. It uses the batch, so it comes before the frame. */
    void prepare(FollowCamera camera, Terrain terrain) {
        inView.clear();
        gaps.setSize(0);
        for (int bottom = Math.floorDiv(camera.bottom(), HEIGHT) * HEIGHT;
                bottom < camera.bottom() + PixelScreen.HEIGHT;
                bottom += HEIGHT) {
            for (int left = Math.floorDiv(camera.left(), WIDTH) * WIDTH;
                    left < camera.left() + PixelScreen.WIDTH;
                    left += WIDTH) {
                Panel panel = panelFor(left, bottom);
                int cracked = crackedIn(terrain, left / Brush.TILE, bottom / Brush.TILE);
                if (panel.left != left || panel.bottom != bottom || panel.cracked != cracked) {
                    panel.left = left;
                    panel.bottom = bottom;
                    panel.cracked = cracked;
                    paint(panel, terrain);
                }
                inView.add(panel);
                widen(gaps, panel.gaps);
            }
        }
    }

    private Panel panelFor(int left, int bottom) {
        int at = panels.size() - 1;
        while (at >= 0 && (panels.get(at).left != left || panels.get(at).bottom != bottom)) {
            at--;
        }
        Panel panel = at < 0 && panels.size() < MOST_PANELS ? new Panel() : panels.remove(Math.max(0, at));
        panels.add(panel);
        return panel;
    }

    /** A hash of where they are. */
    private static int crackedIn(Terrain terrain, int column, int row) {
        int hash = 0;
        for (int cell = 0; cell < COLUMNS * ROWS; cell++) {
            hash = hash * 31 + (terrain.at(column + cell % COLUMNS, row + cell / COLUMNS) == Ground.CRACKED ? 1 : 0);
        }
        return hash;
    }

    private void paint(Panel panel, Terrain terrain) {
        panel.canvas.begin();
        ScreenUtils.clear(Color.CLEAR);
        batch.setProjectionMatrix(projection.setToOrtho2D(panel.left, panel.bottom, WIDTH, HEIGHT));
        Brush.blendOver(batch);
        batch.begin();
        tiles.draw(batch, new Rectangle(panel.left, panel.bottom, WIDTH, HEIGHT), terrain, Depth.BEHIND);
        batch.end();
        Gdx.gl.glReadPixels(0, 0, WIDTH, HEIGHT, GL20.GL_RGBA, GL20.GL_UNSIGNED_BYTE, painted);
        findGaps(panel, painted);
        panel.canvas.end();
    }

    private static void findGaps(Panel panel, ByteBuffer rgba) {
        panel.gaps.setSize(0);
        Rectangle run = new Rectangle();
        for (int y = 0; y < HEIGHT; y++) {
            int first = WIDTH;
            int last = -1;
            for (int x = 0; x < WIDTH; x++) {
                if (rgba.get((y * WIDTH + x) * 4 + 3) != (byte) 0xFF) {
                    first = Math.min(first, x);
                    last = x;
                }
            }
            widen(panel.gaps, run.set(panel.left + first, panel.bottom + y, last + 1 - first, 1));
        }
    }

    private static void widen(Rectangle box, Rectangle more) {
        if (more.width > 0) {
            box.set(box.width > 0 ? box.merge(more) : more);
        }
    }

    /** It covers the whole view, gaps included, so nothing needs clearing. */
    void draw() {
        batch.disableBlending();
        batch.setShader(plainCopy);
        for (Panel panel : inView) {
            batch.draw(panel.canvas.picture(), panel.left, panel.bottom);
        }
        batch.setShader(null);
        batch.enableBlending();
    }

    /** Round all that the backdrop shows through; it has no width if nothing does. */
    Rectangle gaps() {
        return gaps;
    }

    @Override
    public void dispose() {
        plainCopy.dispose();
        panels.forEach(panel -> panel.canvas.dispose());
    }
}
