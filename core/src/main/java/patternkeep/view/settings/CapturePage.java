package patternkeep.view.settings;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import patternkeep.rules.commands.Input;
import patternkeep.tools.settings.Cell;
import patternkeep.tools.settings.Column;
import patternkeep.tools.settings.ControlScheme;
import patternkeep.view.art.Ink;
import patternkeep.view.input.Gamepads;
import patternkeep.view.ui.Card;
import patternkeep.view.ui.Control;
import patternkeep.view.ui.Shell;

/** Waits for the input to put in a cell. It takes every press, so the one that ends it does nothing else. */
final class CapturePage extends Card {
    /** Every input must be bindable, these too. So a tap of one cancels, and holding it binds. */
    private static final Input ESCAPE = new Input("escape");

    private static final Input START = new Input("pad-start");
    private static final float HOLD_SECONDS = 0.7f;

    private final Cell cell;
    private @Nullable Input held;
    private float heldSeconds;
    private String complaint = "";

    CapturePage(Shell shell, Cell cell) {
        super(shell, "capture");
        this.cell = cell;
    }

    @Override
    protected String heading() {
        return Titles.of(cell.action());
    }

    @Override
    protected void fill(Table body) {
        boolean pad = cell.column() == Column.PAD;
        String wanted = pad
                ? "Press a button or a trigger, or tilt a stick."
                : "Press a key or a mouse button, or turn the wheel.";
        say(body, complaint.isEmpty() ? wanted : complaint, complaint.isEmpty() ? Ink.CHALK : Ink.GOLD);
        String own = nameOf(pad ? START : ESCAPE);
        String other = pad ? nameOf(ESCAPE) : "any gamepad button";
        say(body, "To cancel, tap " + own + " or " + other + ".\nTo bind " + own + ", hold it.", Ink.MIST);
        // For the mouse alone: keys and pads are all being listened for, so these take no focus.
        Table buttons = new Table();
        buttons.defaults().growX().uniformX().space(theme.gap(8));
        buttons.add(Control.button(theme, "Clear", () -> finish(scheme().clear(cell)))
                .clickable());
        buttons.add(Control.button(theme, "Cancel", this::back).clickable());
        body.add(buttons);
    }

    @Override
    protected boolean takePress(Input input) {
        if (cell.column().accepts(input)) {
            if (input.equals(ESCAPE) || input.equals(START)) {
                held = input;
                heldSeconds = 0;
            } else {
                bind(input);
            }
        } else if (input.equals(ESCAPE)
                || (input.device() == Input.Device.GAMEPAD && !Gamepads.isStickDirection(input))) {
            back();
        } else if (cell.column() == Column.PAD) {
            complain("This cell is for a gamepad.");
        }
        return true;
    }

    @Override
    protected void takeRelease(Input input) {
        if (input.equals(held)) {
            back();
        }
    }

    @Override
    protected void update(float seconds) {
        // A stalled frame is no long press.
        heldSeconds += Math.min(seconds, 0.05f);
        if (held != null && heldSeconds >= HOLD_SECONDS) {
            bind(held);
        }
    }

    @Override
    protected void takeNamelessKey() {
        complain("The game cannot tell that key from other special keys. Try another.");
    }

    @Override
    protected void interrupt() {
        shell.pages().close();
    }

    private void complain(String text) {
        complaint = text;
        shell.log("capture: " + text);
        rebuild();
    }

    private void bind(Input input) {
        Optional<Cell> rival = scheme().conflict(cell, input);
        if (rival.isEmpty()) {
            finish(scheme().replace(cell, input));
            return;
        }
        String other = Titles.of(rival.get().action());
        String loss = "“" + other + "” loses " + nameOf(input) + ".";
        String trade = scheme().input(cell)
                .map(mine -> "“" + other + "” gets " + nameOf(mine) + " instead.")
                .orElse(loss);
        String text = nameOf(input) + " is bound to “" + other + "”.\n\nSwap: " + trade + "\nReplace: " + loss;
        shell.pages().close();
        shell.pages()
                .open(new Question(shell, "Already in use", text)
                        .answer("Swap", () -> keep(scheme().swap(cell, input)))
                        .answer("Replace", () -> keep(scheme().replace(cell, input))));
    }

    private void finish(ControlScheme changed) {
        shell.speaker().play("menu-accept");
        shell.pages().close();
        keep(changed);
    }

    private void keep(ControlScheme changed) {
        shell.change(settings -> settings.withControls(changed));
    }

    private ControlScheme scheme() {
        return shell.settings().controls();
    }

    private String nameOf(Input input) {
        return shell.prompts().names().of(input);
    }

    @Override
    protected boolean isDialog() {
        return true;
    }
}
