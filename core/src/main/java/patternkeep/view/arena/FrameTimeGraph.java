package patternkeep.view.arena;

import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import com.badlogic.gdx.scenes.scene2d.utils.Drawable;
import patternkeep.arena.DurationHistory;
import patternkeep.view.art.Colours;
import patternkeep.view.ui.UiTheme;

/** A bar chart of the latest frame times, with a line at the budget for sixty frames a second. */
final class FrameTimeGraph extends Widget {
    /** A frame that waits for the monitor is often a little late, which does not count as slow. */
    private static final double SLOW_FRAME_FACTOR = 1.15;

    private static final int HEIGHT_IN_BUDGETS = 3;
    private static final int BARS = 60;

    private final DurationHistory frames;
    private final Drawable background;
    private final Drawable fastBar;
    private final Drawable slowBar;
    private final Drawable budgetLine;

    FrameTimeGraph(UiTheme theme, DurationHistory frames) {
        this.frames = frames;
        background = theme.background(Colours.NIGHT, Colours.NIGHT, 1);
        fastBar = theme.background(Colours.MOSS, Colours.MOSS, 1);
        slowBar = theme.background(Colours.AMBER, Colours.AMBER, 1);
        budgetLine = theme.background(Colours.CHALK, Colours.CHALK, 1);
    }

    @Override
    public void draw(Batch batch, float parentAlpha) {
        batch.setColor(1, 1, 1, parentAlpha);
        background.draw(batch, getX(), getY(), getWidth(), getHeight());
        float budget = getHeight() / HEIGHT_IN_BUDGETS;
        float width = getWidth() / BARS;
        for (int ago = 0; ago < BARS; ago++) {
            double budgets = frames.ago(ago) / PerformancePanel.FRAME_MILLISECONDS;
            float height = (float) Math.min(budgets, HEIGHT_IN_BUDGETS) * budget;
            if (height >= 2) {
                (budgets > SLOW_FRAME_FACTOR ? slowBar : fastBar)
                        .draw(batch, getRight() - (ago + 1) * width, getY(), width, height);
            }
        }
        budgetLine.draw(batch, getX(), Math.round(getY() + budget), getWidth(), 1);
    }
}
