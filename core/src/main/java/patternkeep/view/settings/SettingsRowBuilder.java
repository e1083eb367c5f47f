package patternkeep.view.settings;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Align;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import patternkeep.settings.BooleanSetting;
import patternkeep.settings.NumberSetting;
import patternkeep.view.art.Colours;
import patternkeep.view.ui.FocusNavigator;
import patternkeep.view.ui.FocusableWidget;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.MeterBar;
import patternkeep.view.ui.UiTheme;

/** Builds the rows of a settings tab, top to bottom: headings, switches and sliders. */
final class SettingsRowBuilder {
    private final GameServices services;
    private final UiTheme theme;
    private final FocusNavigator focus;
    final Table table = new Table();

    SettingsRowBuilder(GameServices services, FocusNavigator focus) {
        this.services = services;
        this.theme = services.theme();
        this.focus = focus;
        table.top().padRight(theme.gap(6)).defaults().growX().space(theme.gap(4));
    }

    void add(Actor row, List<FocusableWidget> widgets) {
        table.add(row).row();
        if (!widgets.isEmpty()) {
            focus.addRow(widgets);
        }
    }

    void addHeading(String text) {
        table.add(theme.bold(text, Colours.AMBER))
                .padTop(table.hasChildren() ? theme.gap(10) : 0)
                .row();
    }

    /** A row with a list of values. Left and right step through them, and a click goes to the next one. */
    FocusableWidget addChoice(String id, String title, Supplier<String> value, IntConsumer step) {
        FocusableWidget row = addTitledRow(id, title);
        row.add(theme.liveLabel(() -> "‹  " + value.get() + "  ›", Fonts.Style.BOLD, Colours.GOLD));
        return row.onAdjust(step).onAccept(() -> step.accept(1));
    }

    FocusableWidget addToggle(BooleanSetting setting, String title, String off, String on) {
        return addChoice(
                setting.id(),
                title,
                () -> services.settings().isOn(setting) ? on : off,
                step -> services.changeSettings(settings -> settings.with(setting, !settings.isOn(setting))));
    }

    FocusableWidget addSlider(NumberSetting setting, String title) {
        float range = setting.max() - setting.min();
        MeterBar bar =
                new MeterBar(theme, () -> (services.settings().get(setting) - setting.min()) / range, 1, Colours.AMBER);
        Actor track = bar.draggable(theme.em(0.6f), fraction -> {
            int steps = (int) Math.round(fraction * range / setting.step());
            set(setting, setting.min() + steps * setting.step());
        });
        FocusableWidget row = addTitledRow(setting.id(), title);
        row.add(track).width(theme.fits(40, 0) ? theme.em(14) : theme.em(6)).fillY();
        Label value = theme.liveLabel(() -> services.settings().get(setting) + "%", Fonts.Style.BOLD, Colours.GOLD);
        value.setAlignment(Align.right);
        row.add(value).width(theme.em(3.3f));
        return row.onAdjust(step -> set(setting, services.settings().get(setting) + step * setting.step()));
    }

    private void set(NumberSetting setting, int value) {
        int before = services.settings().get(setting);
        services.changeSettings(settings -> settings.with(setting, value));
        if (services.settings().get(setting) != before) {
            services.speaker().play("gem");
        }
    }

    private FocusableWidget addTitledRow(String id, String title) {
        FocusableWidget row = new FocusableWidget(theme, id);
        row.add(theme.paragraph(title, Fonts.Style.BODY, Colours.CHALK)).growX();
        add(row, List.of(row));
        return row;
    }
}
