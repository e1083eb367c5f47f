package patternkeep.view.scene.scenery;

import static patternkeep.view.scene.drawing.SpriteDrawer.TILE_PIXELS;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.MathUtils;
import java.util.List;
import patternkeep.rules.physics.Zone;
import patternkeep.rules.world.World;
import patternkeep.view.art.Colours;
import patternkeep.view.art.FrameToWindowScaler;
import patternkeep.view.scene.drawing.FollowCamera;
import patternkeep.view.scene.drawing.SpriteDrawer;

/** Draws the zones that seal the secondary fire slot: a glowing edge on each side, and runes between them. */
public record WeaponJamZoneRenderer(SpriteDrawer drawer, FollowCamera camera) {
    private static final int CURTAIN_WIDTH = 8;
    private static final int RUNE_GAP_TILES = 6;

    public void draw(World world) {
        List<Zone> jams = world.machines().jamZones();
        for (int i = 0; i < jams.size(); i++) {
            Zone jam = jams.get(i);
            int firstRow = (int) Math.max(Math.round(jam.bottom()), camera.bottom() / TILE_PIXELS - 1);
            int firstColumn = (int) Math.max(Math.round(jam.left()), camera.left() / TILE_PIXELS - 1);
            double top =
                    Math.min(jam.top() - 0.5, (double) (camera.bottom() + FrameToWindowScaler.HEIGHT) / TILE_PIXELS);
            double right =
                    Math.min(jam.right() - 0.5, (double) (camera.left() + FrameToWindowScaler.WIDTH) / TILE_PIXELS);
            for (int row = firstRow; row < top; row++) {
                for (int column = firstColumn; column < right; column++) {
                    if (!world.terrain().at(column, row).isSolid()) {
                        drawCell(jam, column, row, world.ticks());
                    }
                }
            }
        }
        drawer.clearTint();
    }

    private void drawCell(Zone jam, int column, int row, int tick) {
        if (column - 0.5 < jam.left()) {
            drawCurtain(SpriteDrawer.toPixels(jam.left()), 1, row, tick);
        }
        if (column + 1.5 >= jam.right()) {
            drawCurtain(SpriteDrawer.toPixels(jam.right()) - 1, -1, row, tick);
        }
        int across = column - (int) Math.round(jam.left());
        int up = row - (int) Math.round(jam.bottom());
        if (up % 3 == 1 && (across + up) % RUNE_GAP_TILES == 1) {
            float sway = MathUtils.sin(tick * 0.03f + column + row);
            drawer.setTint(Color.WHITE, 0.5f + sway * 0.15f);
            drawer.drawCentred("jam-rune", 0, column + 0.5, row + 0.5 + sway * 0.2);
        }
    }

    private void drawCurtain(int edge, int inwards, int row, int tick) {
        for (int step = 0; step < CURTAIN_WIDTH; step++) {
            drawer.setTint(Colours.MAGIC, step == 0 ? 0.95f : 0.45f * (CURTAIN_WIDTH - step) / CURTAIN_WIDTH);
            drawer.fillRectangle(edge + step * inwards, row * TILE_PIXELS, 1, TILE_PIXELS);
        }
        drawer.setTint(Colours.CHALK, 0.8f);
        drawer.fillRectangle(edge, row * TILE_PIXELS + tick / 3 % (TILE_PIXELS - 2), 1, 3);
    }
}
