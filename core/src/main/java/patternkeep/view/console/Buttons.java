package patternkeep.view.console;

import com.badlogic.gdx.scenes.scene2d.ui.HorizontalGroup;
import com.badlogic.gdx.utils.Align;
import java.util.function.Consumer;
import patternkeep.rules.commands.Action;
import patternkeep.view.art.Ink;
import patternkeep.view.ui.Control;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.Shell;
import patternkeep.view.ui.Theme;

/** The console's main actions. Each is a button for the mouse, and shows the input that is bound to it now. */
final class Buttons extends HorizontalGroup {
    private final Shell shell;
    private final Consumer<Action> onClick;

    Buttons(Shell shell, Consumer<Action> onClick) {
        this.shell = shell;
        this.onClick = onClick;
        Theme theme = shell.theme();
        space(theme.gap(4)).wrapSpace(theme.gap(4)).wrap().rowAlign(Align.left).left();
        boolean roomy = theme.fits(40, 0);
        add("Run", Action.CONSOLE_RUN);
        add(roomy ? "Take word" : "Take", Action.CONSOLE_COMPLETE);
        add(roomy ? "Next word" : "Next", Action.CONSOLE_NEXT_WORD);
        add("Erase", Action.CONSOLE_ERASE);
        add(roomy ? "Older line" : "Older", Action.CONSOLE_OLDER);
        add("Paste", Action.CONSOLE_PASTE);
        add("Close", Action.CONSOLE_CLOSE);
    }

    private void add(String meaning, Action action) {
        Theme theme = shell.theme();
        Control button = new Control(theme, action.id())
                .onAccept(() -> onClick.accept(action))
                .clickable();
        button.pad(theme.gap(2), theme.gap(2), theme.gap(2), theme.gap(7));
        button.add(shell.keyCap(action)).padRight(theme.gap(5));
        button.add(theme.label(meaning, Fonts.Style.SMALL, Ink.MIST));
        addActor(button);
    }
}
