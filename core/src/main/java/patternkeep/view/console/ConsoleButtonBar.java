package patternkeep.view.console;

import com.badlogic.gdx.scenes.scene2d.ui.HorizontalGroup;
import com.badlogic.gdx.utils.Align;
import java.util.function.Consumer;
import patternkeep.input.InputAction;
import patternkeep.view.art.Colours;
import patternkeep.view.ui.FocusableWidget;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.UiTheme;

/** The console's main actions. Each is a button for the mouse, and shows the input that is bound to it now. */
final class ConsoleButtonBar extends HorizontalGroup {
    private final GameServices shell;
    private final Consumer<InputAction> onClick;

    ConsoleButtonBar(GameServices shell, Consumer<InputAction> onClick) {
        this.shell = shell;
        this.onClick = onClick;
        UiTheme theme = shell.theme();
        space(theme.gap(4)).wrapSpace(theme.gap(4)).wrap().rowAlign(Align.left).left();
        boolean wide = theme.fits(40, 0);
        add("Run", InputAction.CONSOLE_RUN);
        add(wide ? "Take word" : "Take", InputAction.CONSOLE_COMPLETE);
        add(wide ? "Next word" : "Next", InputAction.CONSOLE_NEXT_WORD);
        add("Erase", InputAction.CONSOLE_ERASE);
        add(wide ? "Older line" : "Older", InputAction.CONSOLE_OLDER);
        add("Paste", InputAction.CONSOLE_PASTE);
        add("Close", InputAction.CONSOLE_CLOSE);
    }

    private void add(String label, InputAction action) {
        UiTheme theme = shell.theme();
        FocusableWidget button = new FocusableWidget(theme, action.id())
                .onAccept(() -> onClick.accept(action))
                .clickable();
        button.pad(theme.gap(2), theme.gap(2), theme.gap(2), theme.gap(7));
        button.add(shell.keyCap(action)).padRight(theme.gap(5));
        button.add(theme.label(label, Fonts.Style.SMALL, Colours.MIST));
        addActor(button);
    }
}
