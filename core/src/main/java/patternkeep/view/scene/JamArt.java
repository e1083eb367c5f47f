package patternkeep.view.scene;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.MathUtils;
import java.util.List;
import patternkeep.rules.physics.Zone;
import patternkeep.rules.world.World;
import patternkeep.view.art.Ink;
import patternkeep.view.art.PixelScreen;

/** Marks the zones that seal the secondary slot, with a curtain at each side and runes in the air between. */
final class JamArt {
    private static final int CURTAIN_WIDTH = 8;
    private static final int RUNE_GAP_TILES = 6;

    private final Brush brush;
    private final FollowCamera camera;

    JamArt(Brush brush, FollowCamera camera) {
        this.brush = brush;
        this.camera = camera;
    }

    void draw(World world) {
        List<Zone> jams = world.machines().jams();
        for (int i = 0; i < jams.size(); i++) {
            Zone jam = jams.get(i);
            int firstRow = (int) Math.max(Math.round(jam.bottom()), camera.bottom() / Brush.TILE - 1);
            int firstColumn = (int) Math.max(Math.round(jam.left()), camera.left() / Brush.TILE - 1);
            for (int row = firstRow;
                    row + 0.5 < jam.top() && row * Brush.TILE < camera.bottom() + PixelScreen.HEIGHT;
                    row++) {
                for (int column = firstColumn;
                        column + 0.5 < jam.right() && column * Brush.TILE < camera.left() + PixelScreen.WIDTH;
                        column++) {
                    if (!world.terrain().at(column, row).blocks()) {
                        drawCell(jam, column, row, world.ticks());
                    }
                }
            }
        }
        brush.plain();
    }

    private void drawCell(Zone jam, int column, int row, int tick) {
        if (column - 0.5 < jam.left()) {
            drawCurtain(Brush.pixels(jam.left()), 1, row, tick);
        }
        if (column + 1.5 >= jam.right()) {
            drawCurtain(Brush.pixels(jam.right()) - 1, -1, row, tick);
        }
        int across = column - (int) Math.round(jam.left());
        int up = row - (int) Math.round(jam.bottom());
        if (up % 3 == 1 && (across + up) % RUNE_GAP_TILES == 1) {
            float sway = MathUtils.sin(tick * 0.03f + column + row);
            brush.tint(Color.WHITE, 0.5f + sway * 0.15f);
            brush.centre(brush.sprites().still("jam-rune"), column + 0.5, row + 0.5 + sway * 0.2, 0);
        }
    }

    private void drawCurtain(int edge, int inwards, int row, int tick) {
        for (int step = 0; step < CURTAIN_WIDTH; step++) {
            brush.tint(Ink.MAGIC, step == 0 ? 0.95f : 0.45f * (CURTAIN_WIDTH - step) / CURTAIN_WIDTH);
            brush.box(edge + step * inwards, row * Brush.TILE, 1, Brush.TILE);
        }
        brush.tint(Ink.CHALK, 0.8f);
        brush.box(edge, row * Brush.TILE + tick / 3 % (Brush.TILE - 2), 1, 3);
    }
}
