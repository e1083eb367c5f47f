package patternkeep.view.settings;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Align;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import patternkeep.rules.commands.Action;
import patternkeep.rules.commands.Layer;
import patternkeep.tools.settings.Cell;
import patternkeep.tools.settings.Column;
import patternkeep.tools.settings.ControlScheme;
import patternkeep.tools.settings.Dial;
import patternkeep.tools.settings.Preset;
import patternkeep.tools.settings.Toggle;
import patternkeep.view.art.Ink;
import patternkeep.view.input.InputNames;
import patternkeep.view.ui.Control;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.Shell;
import patternkeep.view.ui.Theme;

/** The table of bindings, with the presets and options below it. */
final class ControlsTab {
    private static final Map<Column, String> COLUMNS =
            Map.of(Column.FIRST, "Key or mouse", Column.SECOND, "Second", Column.PAD, "Gamepad");

    private final Shell shell;
    private final Theme theme;
    private final Rows rows;
    private final ControlScheme scheme;
    /** With little room, each action's name goes above its cells. */
    private final boolean stacked;

    ControlsTab(Shell shell, Rows rows) {
        this.shell = shell;
        this.theme = shell.theme();
        this.rows = rows;
        this.scheme = shell.settings().controls();
        this.stacked = !theme.fits(46, 0);
    }

    void fill() {
        rows.buttons(List.of(
                Control.button(theme, "Presets…", () -> shell.pages().open(presets()))
                        .explained("Default, left-handed or keyboard only."),
                Control.button(theme, "Swap mouse buttons", () -> edit(ControlScheme::withMouseButtonsSwapped))
                        .explained("What the left button did, the right one does, and the other way round."),
                Control.button(theme, "Reset all…", () -> shell.pages().open(resetAll()))
                        .explained("Every action gets its default inputs back.")));
        rows.toggle(Toggle.TOGGLE_DUCK, "Ducking", "Hold", "Toggle")
                .explained("With Toggle, one press ducks and the next stands up.");
        rows.slider(Dial.DEAD_ZONE, "Stick dead zone").explained("Raise it if the fighter moves by itself.");
        for (Layer layer : Layer.values()) {
            header(Titles.of(layer));
            ControlScheme.actions().stream()
                    .filter(action -> action.layer() == layer)
                    .forEach(this::row);
        }
    }

    private Question presets() {
        Question question = new Question(shell, "Presets", "A preset replaces all your bindings.");
        for (Preset preset : Preset.values()) {
            String name =
                    preset == Preset.LEFT_HANDED ? preset.id() : preset.id().replace('-', ' ');
            question.answer(InputNames.capital(name), () -> edit(old -> preset.scheme()));
        }
        return question;
    }

    private Question resetAll() {
        return new Question(shell, "Reset all?", "Every action gets its default inputs back.")
                .answer("Reset all", () -> edit(old -> ControlScheme.defaults()));
    }

    private void header(String title) {
        List<Actor> names = new ArrayList<>();
        for (Column column : Column.values()) {
            names.add(centred(COLUMNS.getOrDefault(column, ""), Ink.MIST));
        }
        Table line = line(theme.label(title, Fonts.Style.BOLD, Ink.AMBER), names, new Actor());
        rows.add(line.padTop(theme.gap(10)), List.of());
    }

    private void row(Action action) {
        List<Control> cells = new ArrayList<>();
        for (Column column : Column.values()) {
            cells.add(cell(new Cell(action, column)));
        }
        Control reset = new Control(theme, action.id() + "/reset")
                .onAccept(() -> edit(old -> old.reset(action)))
                .explained("Gives " + Titles.of(action) + " its default inputs back.");
        reset.add(theme.label("Reset", Fonts.Style.SMALL, Ink.MIST));
        Table line = line(theme.label(Titles.of(action), Fonts.Style.BODY, Ink.CHALK), cells, reset);
        cells.add(reset);
        rows.add(line, cells);
    }

    private Table line(Label title, List<? extends Actor> cells, Actor last) {
        Table line = new Table();
        line.defaults().space(theme.gap(4));
        if (stacked) {
            line.add(title).colspan(cells.size() + 1).left().row();
        } else {
            line.add(title).width(theme.em(10));
        }
        cells.forEach(cell -> line.add(cell).prefWidth(0).minWidth(0).grow().uniformX());
        line.add(last).width(theme.em(2.4f) + theme.gap(24)).fillY();
        return line;
    }

    private Control cell(Cell cell) {
        Action action = cell.action();
        boolean missing = cell.column() == Column.PAD
                ? scheme.lacksPad(action)
                : cell.column() == Column.FIRST && scheme.unboundEssentials().contains(action);
        String name = scheme.input(cell).map(shell.prompts().names()::of).orElse(missing ? "! Unbound" : "–");
        Control control =
                new Control(theme, action.id() + "/" + cell.column().name().toLowerCase(Locale.ROOT));
        control.padLeft(theme.gap(4)).padRight(theme.gap(4));
        control.add(centred(name, missing ? Ink.GOLD : Ink.CHALK)).growX();
        return control.onAccept(() -> shell.pages().open(new CapturePage(shell, cell)))
                .onClear(() -> edit(old -> old.clear(cell)))
                .explained(missing ? warning(action) : "");
    }

    private String warning(Action action) {
        boolean spare = action.layer() != Layer.PLAY || action == Action.PAUSE;
        return Titles.of(action)
                + (spare ? " is essential, so a spare input stands in until you bind one." : " is essential to play.");
    }

    private Label centred(String text, Color colour) {
        Label label = theme.paragraph(text, Fonts.Style.SMALL, colour);
        label.setAlignment(Align.center);
        return label;
    }

    private void edit(UnaryOperator<ControlScheme> change) {
        shell.change(settings -> settings.withControls(change.apply(settings.controls())));
    }
}
