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

/** Buttons for the console's main actions. Each also shows the input that is bound to its action. */
final class ConsoleButtonBar extends HorizontalGroup {
    private final GameServices services;
    private final Consumer<InputAction> onClick;

    ConsoleButtonBar(GameServices services, Consumer<InputAction> onClick) {
        this.services = services;
        this.onClick = onClick;
        UiTheme theme = services.theme();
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
        UiTheme theme = services.theme();
        FocusableWidget button = new FocusableWidget(theme, action.id())
                .onAccept(() -> onClick.accept(action))
                .clickable();
        button.pad(theme.gap(2), theme.gap(2), theme.gap(2), theme.gap(7));
        button.add(services.keyCap(action)).padRight(theme.gap(5));
        button.add(theme.label(label, Fonts.Style.SMALL, Colours.MIST));
        addActor(button);
    }
}
