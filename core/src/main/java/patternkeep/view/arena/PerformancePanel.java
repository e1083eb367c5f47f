package patternkeep.view.arena;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Align;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import patternkeep.arena.ArenaBattle;
import patternkeep.arena.DurationHistory;
import patternkeep.arena.EntitySystemProfiler;
import patternkeep.rules.TickRate;
import patternkeep.view.art.Colours;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.MeterBar;
import patternkeep.view.ui.UiTheme;

/** Shows the number of goblins and shots, and the milliseconds that a frame, a tick and each system take. */
final class PerformancePanel extends Table {
    static final double FRAME_MILLISECONDS = 1000 * TickRate.SECONDS_PER_TICK;
    /** Numbers that changed on every frame could not be read. */
    private static final float REFRESH_SECONDS = 0.25f;

    private final UiTheme theme;
    private final List<Runnable> labelUpdates = new ArrayList<>();
    private float secondsUntilRefresh;

    PerformancePanel(UiTheme theme, ArenaBattle fight, DurationHistory frames, DurationHistory drawTimes) {
        this.theme = theme;
        top().padRight(theme.gap(6)).defaults().spaceRight(theme.gap(8));
        addCountRow("Goblins", fight::goblins);
        addCountRow("Shots", () -> fight.mapRunner().world().shots().size());
        addRow("Frame", Fonts.Style.BOLD, Colours.GOLD, () -> milliseconds(frames.mean(), 1));
        add(new FrameTimeGraph(theme, frames))
                .colspan(3)
                .growX()
                .height(theme.em(2.2f))
                .row();
        addRow("Slowest frame", Fonts.Style.SMALL, Colours.MIST, () -> milliseconds(frames.max(), 1));
        addRow("Drawing", Fonts.Style.BOLD, Colours.CHALK, () -> milliseconds(drawTimes.mean(), 1));
        addRow(
                "Tick",
                Fonts.Style.BOLD,
                Colours.CHALK,
                () -> milliseconds(fight.tickDurations().mean(), 2));
        for (EntitySystemProfiler.Timing lap : fight.systemTimings()) {
            addSystemRow(lap, fight.tickDurations());
        }
    }

    private void addCountRow(String name, IntSupplier count) {
        addRow(name, Fonts.Style.BOLD, Colours.CHALK, () -> String.format(Locale.ROOT, "%,d", count.getAsInt()));
    }

    private void addRow(String name, Fonts.Style style, Color colour, Supplier<String> figure) {
        add(theme.label(name, style, colour)).colspan(2).left();
        addValue(style, colour, figure);
    }

    private void addSystemRow(EntitySystemProfiler.Timing lap, DurationHistory ticks) {
        DoubleSupplier share = () -> ticks.mean() == 0 ? 0 : lap.durations().mean() / ticks.mean();
        add(theme.label(lap.name(), Fonts.Style.SMALL, Colours.MIST)).left().padLeft(theme.gap(8));
        add(new MeterBar(theme, share, 1, Colours.ICE))
                .growX()
                .minWidth(theme.em(1.5f))
                .height(theme.em(0.45f));
        addValue(
                Fonts.Style.SMALL,
                Colours.MIST,
                () -> milliseconds(lap.durations().mean(), 2));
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
}
