package patternkeep.view.settings;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import patternkeep.input.InputAction;
import patternkeep.input.InputContext;
import patternkeep.settings.BindingCell;
import patternkeep.settings.BindingColumn;
import patternkeep.settings.BooleanSetting;
import patternkeep.settings.ControlPreset;
import patternkeep.settings.ControlScheme;
import patternkeep.settings.NumberSetting;
import patternkeep.view.art.Colours;
import patternkeep.view.input.InputDisplayNames;
import patternkeep.view.ui.FocusableWidget;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.UiTheme;

/** Fills the Controls tab: the presets, the input options and the table of bindings. */
final class ControlsTab {
    private static final String RESET_ALL_HELP = "Resets every action to its default keys and buttons.";

    private final GameServices services;
    private final UiTheme theme;
    private final SettingsRowBuilder rows;
    private final ControlScheme scheme;
    /** In a narrow window, the buttons go one under another, and each action's name goes above its cells. */
    private final boolean stacked;

    ControlsTab(GameServices services, SettingsRowBuilder rows) {
        this.services = services;
        this.theme = services.theme();
        this.rows = rows;
        this.scheme = services.settings().controls();
        this.stacked = !theme.fits(46, 0);
    }

    void fill() {
        addButtons(List.of(
                button("Presets…", "Default, left-handed or keyboard only.", this::openPresets),
                button(
                        "Swap mouse buttons",
                        "The left and right mouse buttons exchange their actions.",
                        () -> edit(ControlScheme::withMouseButtonsSwapped)),
                button("Reset all…", RESET_ALL_HELP, this::confirmResetAll)));
        rows.addToggle(BooleanSetting.TOGGLE_DUCK, "Ducking", "Hold", "Toggle")
                .withHelp("With Toggle, one press ducks and the next stands up.");
        rows.addSlider(NumberSetting.DEAD_ZONE, "Stick dead zone")
                .withHelp("Increase it if the fighter moves when you do not touch the stick.");
        for (InputContext context : InputContext.values()) {
            addHeader(ActionTitles.of(context));
            ControlScheme.actions().stream()
                    .filter(action -> action.inputContext() == context)
                    .forEach(this::addActionRow);
        }
    }

    private FocusableWidget button(String text, String help, Runnable action) {
        return FocusableWidget.button(theme, text, action).withHelp(help);
    }

    private void addButtons(List<FocusableWidget> buttons) {
        if (stacked) {
            buttons.forEach(button -> rows.add(button, List.of(button)));
        } else {
            Table row = new Table();
            buttons.forEach(button -> row.add(button).growX().uniformX().space(theme.gap(4)));
            rows.add(row, buttons);
        }
    }

    private void openPresets() {
        QuestionDialog question = new QuestionDialog(services, "Presets", "A preset replaces all your bindings.");
        for (ControlPreset preset : ControlPreset.values()) {
            String name = preset == ControlPreset.LEFT_HANDED
                    ? preset.id()
                    : preset.id().replace('-', ' ');
            question.addAnswer(InputDisplayNames.capitalise(name), () -> edit(old -> preset.scheme()));
        }
        services.screens().open(question);
    }

    private void confirmResetAll() {
        QuestionDialog question = new QuestionDialog(services, "Reset all?", RESET_ALL_HELP);
        services.screens().open(question.addAnswer("Reset all", () -> edit(old -> ControlScheme.defaults())));
    }

    private void addHeader(String title) {
        List<Label> names = Stream.of("Key or mouse", "Second", "Gamepad")
                .map(name -> theme.centredParagraph(name, Fonts.Style.SMALL, Colours.MIST))
                .toList();
        Table line = line(theme.bold(title, Colours.AMBER), names, new Actor());
        rows.add(line.padTop(theme.gap(10)), List.of());
    }

    private void addActionRow(InputAction action) {
        List<FocusableWidget> cells = new ArrayList<>();
        for (BindingColumn column : BindingColumn.values()) {
            cells.add(cellWidget(new BindingCell(action, column)));
        }
        FocusableWidget reset = new FocusableWidget(theme, action.id() + "/reset")
                .onAccept(() -> edit(old -> old.reset(action)))
                .withHelp("Resets " + ActionTitles.of(action) + " to its default keys and buttons.");
        reset.add(theme.caption("Reset"));
        Table line = line(theme.label(ActionTitles.of(action), Fonts.Style.BODY, Colours.CHALK), cells, reset);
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

    private FocusableWidget cellWidget(BindingCell cell) {
        InputAction action = cell.action();
        boolean missing = switch (cell.column()) {
            case FIRST -> scheme.unboundEssentials().contains(action);
            case SECOND -> false;
            case PAD -> scheme.lacksEssentialPadInput(action);
        };
        String name = scheme.input(cell).map(services.prompts().names()::of).orElse(missing ? "! Unbound" : "–");
        String column = cell.column().name().toLowerCase(Locale.ROOT);
        FocusableWidget widget = new FocusableWidget(theme, action.id() + "/" + column);
        widget.padLeft(theme.gap(4)).padRight(theme.gap(4));
        widget.add(theme.centredParagraph(name, Fonts.Style.SMALL, missing ? Colours.GOLD : Colours.CHALK))
                .growX();
        return widget.onAccept(() -> services.screens().open(new BindingCaptureScreen(services, cell)))
                .onClear(() -> edit(old -> old.clear(cell)))
                .withHelp(missing ? warning(action) : "");
    }

    private String warning(InputAction action) {
        boolean spare = action.inputContext() != InputContext.PLAY || action == InputAction.PAUSE;
        return ActionTitles.of(action)
                + (spare ? " is needed, so it uses a default key until you choose one." : " is needed to play.");
    }

    private void edit(UnaryOperator<ControlScheme> change) {
        services.changeSettings(settings -> settings.withControls(change.apply(settings.controls())));
    }
}
