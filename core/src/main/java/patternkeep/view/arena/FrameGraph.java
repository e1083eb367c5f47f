package patternkeep.view.arena;

import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import com.badlogic.gdx.scenes.scene2d.utils.Drawable;
import patternkeep.tools.arena.Gauge;
import patternkeep.view.art.Ink;
import patternkeep.view.ui.Theme;

/** The latest frames as bars, against a line at sixty frames a second. */
final class FrameGraph extends Widget {
    /** A frame that waits for the screen is often a little late, and the next one a little early. */
    private static final double SLACK = 1.15;

    private static final int BUDGETS_HIGH = 3;
    private static final int BARS = 60;

    private final Gauge frames;
    private final Drawable ground;
    private final Drawable quick;
    private final Drawable slow;
    private final Drawable line;

    FrameGraph(Theme theme, Gauge frames) {
        this.frames = frames;
        ground = theme.plate(Ink.NIGHT, Ink.NIGHT, 1);
        quick = theme.plate(Ink.MOSS, Ink.MOSS, 1);
        slow = theme.plate(Ink.AMBER, Ink.AMBER, 1);
        line = theme.plate(Ink.CHALK, Ink.CHALK, 1);
    }

    @Override
    public void draw(Batch batch, float parentAlpha) {
        batch.setColor(1, 1, 1, parentAlpha);
        ground.draw(batch, getX(), getY(), getWidth(), getHeight());
        float budget = getHeight() / BUDGETS_HIGH;
        float width = getWidth() / BARS;
        for (int ago = 0; ago < BARS; ago++) {
            double budgets = frames.ago(ago) / CostPanel.FRAME_MILLISECONDS;
            float height = (float) Math.min(budgets, BUDGETS_HIGH) * budget;
            if (height >= 2) {
                (budgets > SLACK ? slow : quick).draw(batch, getRight() - (ago + 1) * width, getY(), width, height);
            }
        }
        line.draw(batch, getX(), Math.round(getY() + budget), getWidth(), 1);
    }
}
