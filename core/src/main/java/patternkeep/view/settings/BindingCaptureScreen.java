package patternkeep.view.settings;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import patternkeep.input.InputContext;
import patternkeep.input.KeyOrButton;
import patternkeep.settings.BindingCell;
import patternkeep.settings.BindingColumn;
import patternkeep.settings.ControlScheme;
import patternkeep.view.art.Colours;
import patternkeep.view.input.GamepadListener;
import patternkeep.view.ui.FocusableWidget;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.PanelScreen;

/** A dialog that waits for the input to bind to a cell. It consumes every press, so that press does nothing else. */
final class BindingCaptureScreen extends PanelScreen {
    /** These two cancel the dialog, but must also be bindable. So a tap cancels, and a long press binds. */
    private static final KeyOrButton ESCAPE = new KeyOrButton("escape");

    private static final KeyOrButton START = new KeyOrButton("pad-start");
    private static final float HOLD_SECONDS = 0.7f;

    private final BindingCell cell;
    private @Nullable KeyOrButton held;
    private float heldSeconds;
    private String errorText = "";

    BindingCaptureScreen(GameServices services, BindingCell cell) {
        super(services, "capture");
        this.cell = cell;
    }

    @Override
    protected String heading() {
        return ActionTitles.of(cell.action());
    }

    @Override
    protected void fill(Table body) {
        boolean pad = cell.column() == BindingColumn.PAD;
        String instruction = pad
                ? "Press a button or a trigger, or move a stick."
                : "Press a key or a mouse button, or turn the wheel.";
        if (!pad && cell.action().inputContext() == InputContext.EDITOR) {
            instruction = "Press a key, or a combination such as Ctrl+Z.";
        }
        boolean failed = !errorText.isEmpty();
        addText(body, failed ? errorText : instruction, failed ? Colours.GOLD : Colours.CHALK);
        String own = nameOf(pad ? START : ESCAPE);
        String other = pad ? nameOf(ESCAPE) : "any gamepad button";
        addText(body, "To cancel, tap " + own + " or " + other + ".\nTo bind " + own + ", hold it.", Colours.MIST);
        // These buttons are only for the mouse, because every key and gamepad button is being captured.
        Table buttons = new Table();
        buttons.defaults().growX().uniformX().space(theme.gap(8));
        buttons.add(FocusableWidget.button(theme, "Clear", () -> finish(scheme().clear(cell)))
                .clickable());
        buttons.add(FocusableWidget.button(theme, "Cancel", this::goBack).clickable());
        body.add(buttons);
    }

    @Override
    protected boolean onPress(KeyOrButton input) {
        boolean combines = cell.action().inputContext() == InputContext.EDITOR;
        if (combines && input.isModifier()) {
            // The rest of the combination is still to come.
            return true;
        }
        if (cell.column().accepts(input)) {
            if (input.equals(ESCAPE) || input.equals(START)) {
                held = input;
                heldSeconds = 0;
            } else {
                bind(combines ? services.router().modifiers().combine(input) : input);
            }
        } else if (input.equals(ESCAPE)
                || (input.device() == KeyOrButton.Device.GAMEPAD && !GamepadListener.isStickDirection(input))) {
            goBack();
        } else if (cell.column() == BindingColumn.PAD) {
            showError("This cell is for a gamepad.");
        }
        return true;
    }

    @Override
    protected void onRelease(KeyOrButton input) {
        if (input.equals(held)) {
            goBack();
        }
    }

    @Override
    protected void update(float seconds) {
        // One slow frame must not count as a long press.
        heldSeconds += Math.min(seconds, 0.05f);
        if (held != null && heldSeconds >= HOLD_SECONDS) {
            bind(held);
        }
    }

    @Override
    protected void onUnknownKey() {
        showError("The game cannot identify that key. Try another key.");
    }

    @Override
    protected void onInputLost() {
        screens.close();
    }

    private void showError(String text) {
        errorText = text;
        services.log("capture: " + text);
        rebuild();
    }

    private void bind(KeyOrButton input) {
        Optional<BindingCell> conflict = scheme().conflict(cell, input);
        if (conflict.isEmpty()) {
            finish(scheme().replace(cell, input));
            return;
        }
        String other = ActionTitles.of(conflict.get().action());
        String replaceResult = "“" + other + "” loses " + nameOf(input) + ".";
        String swapResult = scheme().input(cell)
                .map(current -> "“" + other + "” gets " + nameOf(current) + " instead.")
                .orElse(replaceResult);
        String text =
                nameOf(input) + " is bound to “" + other + "”.\n\nSwap: " + swapResult + "\nReplace: " + replaceResult;
        screens.close();
        screens.open(new QuestionDialog(services, "Already in use", text)
                .addAnswer("Swap", () -> save(scheme().swap(cell, input)))
                .addAnswer("Replace", () -> save(scheme().replace(cell, input))));
    }

    private void finish(ControlScheme changed) {
        services.speaker().play("menu-accept");
        screens.close();
        save(changed);
    }

    private void save(ControlScheme changed) {
        services.changeSettings(settings -> settings.withControls(changed));
    }

    private ControlScheme scheme() {
        return services.settings().controls();
    }

    private String nameOf(KeyOrButton input) {
        return services.prompts().names().of(input);
    }

    @Override
    protected boolean isDialog() {
        return true;
    }
}
