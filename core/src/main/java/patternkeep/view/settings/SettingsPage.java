package patternkeep.view.settings;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.scenes.scene2d.ui.Image;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Align;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import patternkeep.rules.commands.Action;
import patternkeep.view.art.Ink;
import patternkeep.view.input.InputNames;
import patternkeep.view.ui.Control;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.Hints;
import patternkeep.view.ui.Page;
import patternkeep.view.ui.Shell;

/** Every setting, in tabs. A change is in force at once, so there is nothing to confirm or to lose. */
public final class SettingsPage extends Page {
    private static final List<Tab> TABS = List.of(Tab.values());

    private Tab tab = Tab.CONTROLS;

    public SettingsPage(Shell shell) {
        super(shell, "settings");
    }

    @Override
    protected void build(Table page) {
        Table panel = theme.panel().pad(theme.gap(12));
        panel.defaults().growX().space(theme.gap(8));
        if (theme.fits(0, 32)) {
            panel.add(theme.label("Settings", Fonts.Style.HEADING, Ink.GOLD)).row();
        }
        panel.add(tabs()).row();
        List<Action> unbound = shell.settings().controls().unboundEssentials();
        if (!unbound.isEmpty() && tab == Tab.CONTROLS) {
            String names = unbound.stream().map(Titles::of).collect(Collectors.joining(", "));
            Label warning = theme.label("! Unbound: " + names, Fonts.Style.SMALL, Ink.GOLD);
            warning.setEllipsis(true);
            panel.add(warning).minWidth(0).row();
        }
        Rows rows = new Rows(shell, focus);
        tab.fill(rows, shell);
        panel.add(scrolling(rows.table())).grow().row();
        Label help = theme.live(() -> focus.current().map(Control::help).orElse(""), Fonts.Style.SMALL, Ink.MIST);
        help.setWrap(true);
        panel.add(help).height(theme.em(theme.fits(40, 0) ? 1.1f : 2.1f)).row();
        panel.add(footer());
        page.pad(theme.gap(10)).add(panel).width(theme.atMost(52)).growY();
    }

    private Table tabs() {
        Table row = new Table();
        List<Control> controls = new ArrayList<>();
        for (Tab each : TABS) {
            Control control = new Control(theme, each.id()).onAccept(() -> show(each));
            control.onAdjust(this::turn).padLeft(theme.gap(4)).padRight(theme.gap(4));
            Fonts.Style style = theme.fits(32, 0) ? Fonts.Style.BOLD : Fonts.Style.SMALL;
            control.add(theme.label(InputNames.capital(each.id()), style, each == tab ? Ink.GOLD : Ink.MIST))
                    .row();
            // The open tab is underlined as well as coloured.
            Color line = each == tab ? Ink.GOLD : Color.CLEAR;
            control.add(new Image(theme.plate(line, line, 1))).fillX().height(theme.gap(3));
            row.add(control).growX().uniformX().space(theme.gap(4));
            controls.add(control);
        }
        focus.addTabs(controls, controls.get(TABS.indexOf(tab)));
        return row;
    }

    private Table footer() {
        Hints hints = new Hints(shell);
        if (theme.fits(40, 0)) {
            hints.with("Tabs", Action.MENU_PREVIOUS_TAB, Action.MENU_NEXT_TAB).with("Choose", Action.MENU_ACCEPT);
        }
        if (tab == Tab.CONTROLS) {
            hints.with("Clear", Action.MENU_CLEAR);
        }
        Table footer = new Table();
        footer.add(hints.with("Back", Action.MENU_BACK).left().rowAlign(Align.left))
                .growX();
        footer.add(focus.add(Control.button(theme, "Back", this::back))).width(theme.em(5));
        return footer;
    }

    private void turn(int step) {
        shell.speaker().play("menu-move");
        show(TABS.get(Math.floorMod(TABS.indexOf(tab) + step, TABS.size())));
    }

    private void show(Tab chosen) {
        tab = chosen;
        focus.prefer(chosen.id());
        scrollToTop();
        rebuild();
    }

    @Override
    protected void act(Action action) {
        switch (action) {
            case MENU_NEXT_TAB -> turn(1);
            case MENU_PREVIOUS_TAB -> turn(-1);
            default -> super.act(action);
        }
    }
}
