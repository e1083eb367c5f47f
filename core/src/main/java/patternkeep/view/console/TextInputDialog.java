package patternkeep.view.console;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.Objects;
import patternkeep.input.InputAction;
import patternkeep.input.InputContext;
import patternkeep.input.KeyOrButton;
import patternkeep.io.PrintableText;
import patternkeep.view.art.Colours;
import patternkeep.view.lens.panes.LensWidgetFactory;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.MonospaceFont;
import patternkeep.view.ui.PanelScreen;

/** Asks for one line of text, such as a name. It is typed with the same keys as a line in the console. */
public abstract class TextInputDialog extends PanelScreen {
    private static final int MAX_LENGTH = 80;

    private final ConsoleInputLine line = new ConsoleInputLine();
    private String error = "";

    protected TextInputDialog(GameServices services, String name) {
        super(services, name);
    }

    /** The words above the line. */
    protected abstract String question();

    protected abstract String acceptButtonText();

    /** Closes the dialog, or calls {@link #showError} and leaves it open. */
    protected abstract void accept(String text);

    protected final void showError(String message) {
        error = PrintableText.escape(message);
        services.log("input refused: " + error);
        rebuild();
    }

    @Override
    protected final void fill(Table body) {
        body.add(theme.paragraph(question(), Fonts.Style.COMPACT, Colours.CHALK))
                .row();
        Table field = new Table()
                .background(theme.background(Colours.NIGHT, Colours.GOLD, 2))
                .pad(theme.gap(8));
        field.add(new ConsoleInputPane(line, "", "", new MonospaceFont(theme))).growX();
        body.add(field).row();
        if (!error.isEmpty()) {
            body.add(theme.paragraph(error, Fonts.Style.COMPACT, Colours.AMBER)).row();
        }
        LensWidgetFactory widgets = new LensWidgetFactory(services);
        Table buttons = new Table();
        buttons.defaults().space(theme.gap(8));
        buttons.add(
                widgets.button(acceptButtonText(), InputAction.CONSOLE_RUN, this::onAction),
                widgets.button("Cancel", InputAction.CONSOLE_CLOSE, this::onAction));
        body.add(buttons).row();
    }

    @Override
    protected final InputContext inputContext() {
        return InputContext.CONSOLE;
    }

    @Override
    protected final boolean onPress(KeyOrButton input) {
        boolean pastes = ConsoleScreen.isSystemPaste(services, input);
        if (pastes) {
            onAction(InputAction.CONSOLE_PASTE);
        }
        return pastes;
    }

    @Override
    protected final void onText(String text) {
        if (line.text().length() + text.length() <= MAX_LENGTH) {
            line.insert(text);
        } else {
            showError("The text can have at most " + MAX_LENGTH + " characters.");
        }
    }

    @Override
    protected final void onAction(InputAction action) {
        switch (action) {
            case CONSOLE_RUN -> accept(line.text().strip());
            case CONSOLE_CLOSE -> goBack();
            case CONSOLE_LEFT -> line.moveCursor(-1);
            case CONSOLE_RIGHT -> line.moveCursor(1);
            case CONSOLE_HOME -> line.moveCursor(-MAX_LENGTH);
            case CONSOLE_END -> line.moveCursor(MAX_LENGTH);
            case CONSOLE_ERASE -> line.backspace();
            case CONSOLE_DELETE -> line.delete();
            case CONSOLE_PASTE -> onText(firstLineOfClipboard());
            default -> {}
        }
    }

    private static String firstLineOfClipboard() {
        String clipboard = Objects.requireNonNullElse(Gdx.app.getClipboard().getContents(), "");
        return clipboard.strip().lines().findFirst().orElse("");
    }

    @Override
    protected final boolean isDialog() {
        return true;
    }
}
