package patternkeep.view.arena;

import static patternkeep.view.ui.Fonts.Style.BOLD;
import static patternkeep.view.ui.Fonts.Style.SMALL;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import com.badlogic.gdx.scenes.scene2d.utils.Drawable;
import com.badlogic.gdx.utils.Align;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import patternkeep.arena.GoblinStressTestBattle;
import patternkeep.arena.RecentTaskDurations;
import patternkeep.rules.TickRate;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.view.art.Colours;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.MeterBar;
import patternkeep.view.ui.UiTheme;

/** Shows the number of goblins and shots, and the milliseconds that a frame, a tick and each system take. */
final class PerformancePanel extends Table {
    /** Numbers that changed on every frame could not be read. */
    private static final float REFRESH_SECONDS = 0.25f;

    private final UiTheme theme;
    private final List<Runnable> labelUpdates = new ArrayList<>();
    private float secondsUntilRefresh;

    PerformancePanel(
            UiTheme theme, GoblinStressTestBattle fight, RecentTaskDurations frames, RecentTaskDurations drawTimes) {
        this.theme = theme;
        RecentTaskDurations ticks = fight.tickDurations();
        top().padRight(theme.gap(6)).defaults().spaceRight(theme.gap(8));
        addRow("Goblins", BOLD, Colours.CHALK, () -> count(fight.goblins()));
        MapLevelRunner runner = fight.mapRunner();
        addRow("Shots", BOLD, Colours.CHALK, () -> count(runner.world().shots().size()));
        addRow("Frame", BOLD, Colours.GOLD, () -> milliseconds(frames.mean(), 1));
        add(new FrameTimeGraph(theme, frames))
                .colspan(3)
                .growX()
                .height(theme.em(2.2f))
                .row();
        addRow("Slowest frame", SMALL, Colours.MIST, () -> milliseconds(frames.max(), 1));
        addRow("Drawing", BOLD, Colours.CHALK, () -> milliseconds(drawTimes.mean(), 1));
        addRow("Tick", BOLD, Colours.CHALK, () -> milliseconds(ticks.mean(), 2));
        fight.systemTimings().forEach(timing -> addSystemRow(timing.name(), timing.durations(), ticks));
    }

    private void addRow(String name, Fonts.Style style, Color colour, Supplier<String> value) {
        add(theme.label(name, style, colour)).colspan(2).left();
        addValue(style, colour, value);
    }

    private void addSystemRow(String name, RecentTaskDurations times, RecentTaskDurations ticks) {
        MeterBar share = new MeterBar(theme, () -> ticks.mean() == 0 ? 0 : times.mean() / ticks.mean(), 1, Colours.ICE);
        add(theme.caption(name)).left().padLeft(theme.gap(8));
        add(share).growX().minWidth(theme.em(1.5f)).height(theme.em(0.45f));
        addValue(SMALL, Colours.MIST, () -> milliseconds(times.mean(), 2));
    }

    private static String count(int number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    private void addValue(Fonts.Style style, Color colour, Supplier<String> text) {
        Label label = theme.label(text.get(), style, colour);
        label.setAlignment(Align.right);
        labelUpdates.add(() -> label.setText(text.get()));
        add(label).width(theme.em(4.6f)).row();
    }

    private static String milliseconds(double time, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f ms", time);
    }

    @Override
    public void act(float seconds) {
        secondsUntilRefresh -= seconds;
        if (secondsUntilRefresh <= 0) {
            secondsUntilRefresh = REFRESH_SECONDS;
            labelUpdates.forEach(Runnable::run);
        }
    }

    /** A bar chart of the latest frame times, with a line at the budget for sixty frames a second. */
    private static final class FrameTimeGraph extends Widget {
        private static final double BUDGET_MILLISECONDS = 1000 * TickRate.SECONDS_PER_TICK;
        /** A frame that waits for the monitor is often a little late, which does not count as slow. */
        private static final double SLOW_FRAME_FACTOR = 1.15;

        private static final int HEIGHT_IN_BUDGETS = 3;
        private static final int BARS = 60;

        private final RecentTaskDurations frames;
        private final Drawable background;
        private final Drawable fastBar;
        private final Drawable slowBar;
        private final Drawable budgetLine;

        FrameTimeGraph(UiTheme theme, RecentTaskDurations frames) {
            this.frames = frames;
            background = theme.background(Colours.NIGHT);
            fastBar = theme.background(Colours.MOSS);
            slowBar = theme.background(Colours.AMBER);
            budgetLine = theme.background(Colours.CHALK);
        }

        @Override
        public void draw(Batch batch, float parentAlpha) {
            batch.setColor(1, 1, 1, parentAlpha);
            background.draw(batch, getX(), getY(), getWidth(), getHeight());
            float budget = getHeight() / HEIGHT_IN_BUDGETS;
            float width = getWidth() / BARS;
            for (int ago = 0; ago < BARS; ago++) {
                double budgets = frames.ago(ago) / BUDGET_MILLISECONDS;
                float height = (float) Math.min(budgets, HEIGHT_IN_BUDGETS) * budget;
                if (height >= 2) {
                    (budgets > SLOW_FRAME_FACTOR ? slowBar : fastBar)
                            .draw(batch, getRight() - (ago + 1) * width, getY(), width, height);
                }
            }
            budgetLine.draw(batch, getX(), Math.round(getY() + budget), getWidth(), 1);
        }
    }
}
