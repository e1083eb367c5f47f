package patternkeep.view.settings;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.scenes.scene2d.ui.Image;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Align;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import patternkeep.input.InputAction;
import patternkeep.view.art.Colours;
import patternkeep.view.input.InputDisplayNames;
import patternkeep.view.ui.FocusableWidget;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.KeyHintBar;
import patternkeep.view.ui.Screen;

/** Shows all settings, in tabs. A change takes effect at once, so there is nothing to confirm. */
public final class SettingsScreen extends Screen {
    private static final List<SettingsTab> TABS = List.of(SettingsTab.values());

    private SettingsTab tab = SettingsTab.CONTROLS;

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
        if (!unbound.isEmpty() && tab == SettingsTab.CONTROLS) {
            String names = unbound.stream().map(ActionTitles::of).collect(Collectors.joining(", "));
            Label warning = theme.label("! Unbound: " + names, Fonts.Style.SMALL, Colours.GOLD);
            warning.setEllipsis(true);
            panel.add(warning).minWidth(0).row();
        }
        SettingsRowBuilder rows = new SettingsRowBuilder(services, focus);
        tab.fill(rows, services);
        panel.add(createScrollPane(rows.table())).grow().row();
        Label help = theme.liveLabel(
                () -> focus.current().map(FocusableWidget::help).orElse(""), Fonts.Style.SMALL, Colours.MIST);
        help.setWrap(true);
        panel.add(help).height(theme.em(theme.fits(40, 0) ? 1.1f : 2.1f)).row();
        panel.add(footer());
        root.pad(theme.gap(10)).add(panel).width(theme.clampedWidth(52)).growY();
    }

    private Table tabs() {
        Table row = new Table();
        List<FocusableWidget> widgets = new ArrayList<>();
        for (SettingsTab each : TABS) {
            FocusableWidget widget = new FocusableWidget(theme, each.id()).onAccept(() -> show(each));
            widget.onAdjust(this::switchTab).padLeft(theme.gap(4)).padRight(theme.gap(4));
            Fonts.Style style = theme.fits(32, 0) ? Fonts.Style.BOLD : Fonts.Style.SMALL;
            widget.add(theme.label(
                            InputDisplayNames.capitalise(each.id()), style, each == tab ? Colours.GOLD : Colours.MIST))
                    .row();
            // The open tab is underlined as well as coloured.
            Color line = each == tab ? Colours.GOLD : Color.CLEAR;
            widget.add(new Image(theme.background(line, line, 1))).fillX().height(theme.gap(3));
            row.add(widget).growX().uniformX().space(theme.gap(4));
            widgets.add(widget);
        }
        focus.addTabs(widgets, widgets.get(TABS.indexOf(tab)));
        return row;
    }

    private Table footer() {
        KeyHintBar hints = new KeyHintBar(services);
        if (theme.fits(40, 0)) {
            hints.with("Tabs", InputAction.MENU_PREVIOUS_TAB, InputAction.MENU_NEXT_TAB)
                    .with("Choose", InputAction.MENU_ACCEPT);
        }
        if (tab == SettingsTab.CONTROLS) {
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
        show(TABS.get(Math.floorMod(TABS.indexOf(tab) + step, TABS.size())));
    }

    private void show(SettingsTab chosen) {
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
}
