package patternkeep.view.scene.drawing;

import static patternkeep.view.scene.drawing.SpriteDrawer.toPixels;

import com.badlogic.gdx.math.MathUtils;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.physics.Angles;
import patternkeep.rules.physics.Body;
import patternkeep.rules.physics.TileGrid;
import patternkeep.view.art.FrameToWindowScaler;

/** Keeps the player in view, with more space in the direction that it runs or aims. */
public final class FollowCamera implements OnScreenCheck {
    private static final float RUN_LEAD = 56;
    private static final float AIM_LEAD = 20;
    private static final float ABOVE_FEET = 62;
    /** The camera does not move up during a jump of this many pixels. */
    private static final float JUMP_ROOM = 64;

    private static final float MAX_SHAKE = 5;

    private final int levelWidth;
    private final int levelHeight;
    private float runLead;
    private float aimLead;
    private float floor;
    private float height;
    private float lastHeight;
    private float shake;
    private int left;
    private int bottom;

    public FollowCamera(TileGrid tiles) {
        levelWidth = tiles.width() * SpriteDrawer.TILE_PIXELS;
        levelHeight = tiles.height() * SpriteDrawer.TILE_PIXELS;
    }

    public void jumpTo(Creature player) {
        runLead = player.facing() * RUN_LEAD;
        floor = toPixels(player.body().y());
        height = floor;
        lastHeight = floor;
    }

    public void tick(Creature player) {
        Body body = player.body();
        if (Math.abs(body.speedX()) > 1) {
            runLead += ((float) Math.signum(body.speedX()) * RUN_LEAD - runLead) * 0.025f;
        }
        aimLead += ((float) Angles.cos(player.aimDegrees()) * AIM_LEAD - aimLead) * 0.04f;
        float feet = toPixels(body.y());
        floor = body.onGround() ? feet : MathUtils.clamp(floor, feet - JUMP_ROOM, feet);
        lastHeight = height;
        // In a long fall the camera moves ahead, to show the ground.
        float ahead = feet <= floor ? (float) Math.min(0, body.speedY() + 12) * 4 : 0;
        height += (floor + ahead - height) * (ahead < 0 ? 0.18f : 0.09f);
        shake = Math.max(0, shake - 0.06f);
    }

    /** The strength is from 0 to 1. */
    public void shake(float strength) {
        shake = Math.max(shake, strength);
    }

    /** Starts from the player's rounded pixel. Otherwise the player would jitter on the screen. */
    public void updatePosition(double playerX, float blend, int tick) {
        int x = toPixels(playerX) + Math.round(runLead + aimLead) - FrameToWindowScaler.WIDTH / 2;
        int y = Math.round(MathUtils.lerp(lastHeight, height, blend) + ABOVE_FEET) - FrameToWindowScaler.HEIGHT / 2;
        left = clampToLevel(x, levelWidth - FrameToWindowScaler.WIDTH)
                + Math.round(MathUtils.sin(tick * 2.1f) * shake * MAX_SHAKE);
        bottom = Math.max(0, Math.min(y, levelHeight - FrameToWindowScaler.HEIGHT))
                + Math.round(MathUtils.cos(tick * 2.7f) * shake * MAX_SHAKE);
    }

    private static int clampToLevel(int position, int max) {
        return max < 0 ? max / 2 : MathUtils.clamp(position, 0, max);
    }

    public int left() {
        return left;
    }

    public int bottom() {
        return bottom;
    }

    @Override
    public boolean sees(double x, double y, double margin) {
        return toPixels(x + margin) > left
                && toPixels(x - margin) < left + FrameToWindowScaler.WIDTH
                && toPixels(y + margin) > bottom
                && toPixels(y - margin) < bottom + FrameToWindowScaler.HEIGHT;
    }
}
