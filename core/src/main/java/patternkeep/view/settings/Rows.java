package patternkeep.view.settings;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Align;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import patternkeep.tools.settings.Dial;
import patternkeep.tools.settings.Toggle;
import patternkeep.view.art.Ink;
import patternkeep.view.ui.Control;
import patternkeep.view.ui.Focus;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.Meter;
import patternkeep.view.ui.Shell;
import patternkeep.view.ui.Theme;

/** Writes the rows of a tab, top to bottom: headings, switches, sliders and buttons. */
final class Rows {
    private final Shell shell;
    private final Theme theme;
    private final Focus focus;
    private final Table table = new Table();

    Rows(Shell shell, Focus focus) {
        this.shell = shell;
        this.theme = shell.theme();
        this.focus = focus;
        table.top().padRight(theme.gap(6)).defaults().growX().space(theme.gap(4));
    }

    Table table() {
        return table;
    }

    void add(Actor row, List<Control> controls) {
        table.add(row).row();
        if (!controls.isEmpty()) {
            focus.addRow(controls);
        }
    }

    void heading(String text) {
        table.add(theme.label(text, Fonts.Style.BOLD, Ink.AMBER))
                .padTop(table.hasChildren() ? theme.gap(10) : 0)
                .row();
    }

    /** Side by side, or one under another where they would not fit. */
    void buttons(List<Control> buttons) {
        if (!theme.fits(46, 0)) {
            buttons.forEach(button -> add(button, List.of(button)));
            return;
        }
        Table row = new Table();
        buttons.forEach(button -> row.add(button).growX().uniformX().space(theme.gap(4)));
        add(row, buttons);
    }

    /** Steps through its values: left and right go either way, and a click goes on. */
    Control choice(String id, String title, Supplier<String> value, IntConsumer step) {
        Control row = titled(id, title);
        row.add(theme.live(() -> "‹  " + value.get() + "  ›", Fonts.Style.BOLD, Ink.GOLD));
        return row.onAdjust(step).onAccept(() -> step.accept(1));
    }

    Control toggle(Toggle toggle, String title, String off, String on) {
        return choice(
                toggle.id(),
                title,
                () -> shell.settings().isOn(toggle) ? on : off,
                step -> shell.change(settings -> settings.with(toggle, !settings.isOn(toggle))));
    }

    Control slider(Dial dial, String title) {
        float range = dial.max() - dial.min();
        Meter bar = new Meter(theme, () -> (shell.settings().get(dial) - dial.min()) / range, 1, Ink.AMBER);
        Actor track = bar.draggable(
                theme.em(0.6f),
                share -> set(dial, dial.min() + (int) Math.round(share * range / dial.step()) * dial.step()));
        Control row = titled(dial.id(), title);
        row.add(track).width(theme.fits(40, 0) ? theme.em(14) : theme.em(6)).fillY();
        Label value = theme.live(() -> shell.settings().get(dial) + "%", Fonts.Style.BOLD, Ink.GOLD);
        value.setAlignment(Align.right);
        row.add(value).width(theme.em(3.3f));
        return row.onAdjust(step -> set(dial, shell.settings().get(dial) + step * dial.step()));
    }

    private void set(Dial dial, int value) {
        int before = shell.settings().get(dial);
        shell.change(settings -> settings.with(dial, value));
        if (shell.settings().get(dial) != before) {
            shell.speaker().play("gem");
        }
    }

    private Control titled(String id, String title) {
        Control row = new Control(theme, id);
        row.add(theme.paragraph(title, Fonts.Style.BODY, Ink.CHALK)).growX();
        add(row, List.of(row));
        return row;
    }
}
