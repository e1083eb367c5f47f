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
import patternkeep.rules.Ticks;
import patternkeep.tools.arena.Gauge;
import patternkeep.tools.arena.Melee;
import patternkeep.tools.arena.Stopwatch;
import patternkeep.view.art.Ink;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.Meter;
import patternkeep.view.ui.Theme;

/** The size of the melee, and the milliseconds of a frame, of its parts, and of each system in a tick. */
public final class CostPanel extends Table {
    static final double FRAME_MILLISECONDS = 1000 * Ticks.SECONDS_EACH;
    /** Figures that changed with every frame could not be read. */
    private static final float SECONDS_BETWEEN_READINGS = 0.25f;

    private final Theme theme;
    private final List<Runnable> readings = new ArrayList<>();
    private float untilReading;

    public CostPanel(Theme theme, Melee melee, Gauge frames, Gauge drawing) {
        this.theme = theme;
        top().padRight(theme.gap(6)).defaults().spaceRight(theme.gap(8));
        count("Goblins", melee::goblins);
        count("Shots", () -> melee.quest().world().shots().size());
        line("Frame", Fonts.Style.BOLD, Ink.GOLD, () -> milliseconds(frames.mean(), 1));
        add(new FrameGraph(theme, frames))
                .colspan(3)
                .growX()
                .height(theme.em(2.2f))
                .row();
        line("Slowest frame", Fonts.Style.SMALL, Ink.MIST, () -> milliseconds(frames.worst(), 1));
        line("Drawing", Fonts.Style.BOLD, Ink.CHALK, () -> milliseconds(drawing.mean(), 1));
        line(
                "Tick",
                Fonts.Style.BOLD,
                Ink.CHALK,
                () -> milliseconds(melee.ticks().mean(), 2));
        for (Stopwatch.Lap lap : melee.systems()) {
            system(lap, melee.ticks());
        }
    }

    private void count(String name, IntSupplier count) {
        line(name, Fonts.Style.BOLD, Ink.CHALK, () -> String.format(Locale.ROOT, "%,d", count.getAsInt()));
    }

    private void line(String name, Fonts.Style style, Color colour, Supplier<String> figure) {
        add(theme.label(name, style, colour)).colspan(2).left();
        figure(style, colour, figure);
    }

    private void system(Stopwatch.Lap lap, Gauge ticks) {
        DoubleSupplier share = () -> ticks.mean() == 0 ? 0 : lap.gauge().mean() / ticks.mean();
        add(theme.label(lap.name(), Fonts.Style.SMALL, Ink.MIST)).left().padLeft(theme.gap(8));
        add(new Meter(theme, share, 1, Ink.ICE))
                .growX()
                .minWidth(theme.em(1.5f))
                .height(theme.em(0.45f));
        figure(Fonts.Style.SMALL, Ink.MIST, () -> milliseconds(lap.gauge().mean(), 2));
    }

    private void figure(Fonts.Style style, Color colour, Supplier<String> text) {
        Label label = theme.label(text.get(), style, colour);
        label.setAlignment(Align.right);
        readings.add(() -> label.setText(text.get()));
        add(label).width(theme.em(4.6f)).row();
    }

    private static String milliseconds(double time, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f ms", time);
    }

    @Override
    public void act(float seconds) {
        untilReading -= seconds;
        if (untilReading <= 0) {
            untilReading = SECONDS_BETWEEN_READINGS;
            readings.forEach(Runnable::run);
        }
    }
}
