package patternkeep.view.settings;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.scenes.scene2d.ui.Image;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Align;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import patternkeep.input.InputAction;
import patternkeep.rules.HasTextId;
import patternkeep.rules.weapons.FireSlot;
import patternkeep.rules.weapons.RegisteredWeapon;
import patternkeep.settings.BooleanSetting;
import patternkeep.settings.NumberSetting;
import patternkeep.view.art.Colours;
import patternkeep.view.input.InputDisplayNames;
import patternkeep.view.ui.FocusableWidget;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.KeyHintBar;
import patternkeep.view.ui.Screen;

/** Shows all settings, in tabs. A change takes effect at once, so there is nothing to confirm. */
public final class SettingsScreen extends Screen {
    private Tab tab = Tab.CONTROLS;

    private enum Tab implements HasTextId {
        CONTROLS,
        WEAPONS,
        SOUND,
        DISPLAY,
        ASSIST
    }

    public SettingsScreen(GameServices services) {
        super(services, "settings");
    }

    @Override
    protected void build(Table root) {
        Table panel = theme.panel().pad(theme.gap(12));
        panel.defaults().growX().space(theme.gap(8));
        if (theme.fits(0, 32)) {
            panel.add(theme.label("Settings", Fonts.Style.HEADING, Colours.GOLD))
                    .row();
        }
        panel.add(tabs()).row();
        List<InputAction> unbound = services.settings().controls().unboundEssentials();
        if (!unbound.isEmpty() && tab == Tab.CONTROLS) {
            String names = unbound.stream().map(ActionTitles::of).collect(Collectors.joining(", "));
            Label warning = theme.label("! Unbound: " + names, Fonts.Style.SMALL, Colours.GOLD);
            warning.setEllipsis(true);
            panel.add(warning).minWidth(0).row();
        }
        SettingsRowBuilder rows = new SettingsRowBuilder(services, focus);
        switch (tab) {
            case CONTROLS -> new ControlsTab(services, rows).fill();
            case WEAPONS -> fillWeapons(rows);
            case SOUND -> fillSound(rows);
            case DISPLAY -> fillDisplay(rows);
            case ASSIST -> fillAssist(rows);
        }
        panel.add(createScrollPane(rows.table)).grow().row();
        Label help = theme.liveLabel(
                () -> focus.current().map(FocusableWidget::help).orElse(""), Fonts.Style.SMALL, Colours.MIST);
        help.setWrap(true);
        panel.add(help).height(theme.em(theme.fits(40, 0) ? 1.1f : 2.1f)).row();
        panel.add(footer());
        root.pad(theme.gap(10)).add(panel).width(theme.clampedWidth(52)).growY();
    }

    private Table tabs() {
        Table row = new Table();
        Fonts.Style style = theme.fits(32, 0) ? Fonts.Style.BOLD : Fonts.Style.SMALL;
        for (Tab each : Tab.values()) {
            FocusableWidget widget = new FocusableWidget(theme, each.id()).onAccept(() -> show(each));
            widget.onAdjust(this::switchTab).padLeft(theme.gap(4)).padRight(theme.gap(4));
            String title = InputDisplayNames.capitalise(each.id());
            widget.add(theme.label(title, style, each == tab ? Colours.GOLD : Colours.MIST))
                    .row();
            // The open tab is underlined as well as coloured.
            Color line = each == tab ? Colours.GOLD : Color.CLEAR;
            widget.add(new Image(theme.background(line))).fillX().height(theme.gap(3));
            row.add(widget).growX().uniformX().space(theme.gap(4));
            // The mouse can click any tab, but only the open one takes the focus.
            if (each == tab) {
                focus.add(widget);
            } else {
                widget.clickable();
            }
        }
        return row;
    }

    private Table footer() {
        KeyHintBar hints = new KeyHintBar(services);
        if (theme.fits(40, 0)) {
            hints.with("Tabs", InputAction.MENU_PREVIOUS_TAB, InputAction.MENU_NEXT_TAB)
                    .with("Choose", InputAction.MENU_ACCEPT);
        }
        if (tab == Tab.CONTROLS) {
            hints.with("Clear", InputAction.MENU_CLEAR);
        }
        Table footer = new Table();
        footer.add(hints.with("Back", InputAction.MENU_BACK).left().rowAlign(Align.left))
                .growX();
        footer.add(focus.add(FocusableWidget.button(theme, "Back", this::goBack)))
                .width(theme.em(5));
        return footer;
    }

    private void switchTab(int step) {
        services.speaker().play("menu-move");
        show(cycle(List.of(Tab.values()), tab, step));
    }

    /** The choice that is {@code step} places after the current one. The first follows the last. */
    private static <T> T cycle(List<T> choices, T current, int step) {
        return choices.get(Math.floorMod(choices.indexOf(current) + step, choices.size()));
    }

    private void show(Tab chosen) {
        tab = chosen;
        focus.prefer(chosen.id());
        scrollToTop();
        rebuild();
    }

    @Override
    protected void onAction(InputAction action) {
        switch (action) {
            case MENU_NEXT_TAB -> switchTab(1);
            case MENU_PREVIOUS_TAB -> switchTab(-1);
            default -> super.onAction(action);
        }
    }

    private void fillWeapons(SettingsRowBuilder rows) {
        for (RegisteredWeapon weapon : RegisteredWeapon.all()) {
            rows.addHeading(InputDisplayNames.capitalise(weapon.name()));
            for (FireSlot slot : FireSlot.values()) {
                Supplier<String> mode = () -> services.settings().mode(weapon.name(), slot);
                IntConsumer cycleMode = step -> {
                    String next = cycle(weapon.modeNames(), mode.get(), step);
                    services.changeSettings(settings -> settings.withMode(weapon.name(), slot, next));
                };
                String id = weapon.name() + "-" + slot.id();
                String title = InputDisplayNames.capitalise(slot.id()) + " fire";
                rows.addChoice(id, title, () -> InputDisplayNames.capitalise(mode.get()), cycleMode)
                        .withHelp("Both slots can use any mode. A locked mode needs a higher fighter level.");
            }
        }
    }

    private static void fillSound(SettingsRowBuilder rows) {
        rows.addSlider(NumberSetting.MASTER_VOLUME, "Master volume");
        rows.addSlider(NumberSetting.MUSIC_VOLUME, "Music");
        rows.addSlider(NumberSetting.EFFECTS_VOLUME, "Effects");
    }

    private static void fillDisplay(SettingsRowBuilder rows) {
        rows.addToggle(BooleanSetting.FULL_SCREEN, "Screen", "Windowed", "Full screen")
                .withHelp("The window's size is remembered.");
        rows.addToggle(BooleanSetting.VSYNC, "Vsync", "Off", "On")
                .withHelp("Waits for the monitor, so that it always shows a whole frame.");
        rows.addToggle(BooleanSetting.LIVE_PATTERNS, "Live patterns", "Off", "On")
                .withHelp("Shows each pattern's name when the game uses it.");
        rows.addSlider(NumberSetting.TEXT_SIZE, "Text size")
                .withHelp("For the menus, the status panels and the labels above enemies.");
    }

    private static void fillAssist(SettingsRowBuilder rows) {
        rows.addSlider(NumberSetting.GAME_SPEED, "Game speed")
                .withHelp("Slows the whole world. The rules stay the same.");
        rows.addToggle(BooleanSetting.REDUCED_FLASHING, "Reduced flashing", "Off", "On")
                .withHelp("Hits, explosions and torches flash less brightly.");
        rows.addSlider(NumberSetting.SCREEN_SHAKE, "Screen shake");
    }
}
