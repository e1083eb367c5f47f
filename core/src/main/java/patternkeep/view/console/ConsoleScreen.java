package patternkeep.view.console;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.scenes.scene2d.ui.HorizontalGroup;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Align;
import java.util.Objects;
import java.util.Optional;
import patternkeep.input.InputAction;
import patternkeep.input.InputContext;
import patternkeep.input.KeyOrButton;
import patternkeep.io.PrintableText;
import patternkeep.script.GameConsole;
import patternkeep.script.parser.WordCompletion;
import patternkeep.script.runtime.ConsoleMessage;
import patternkeep.view.art.Colours;
import patternkeep.view.ui.FocusableWidget;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.MonospaceFont;
import patternkeep.view.ui.Screen;
import patternkeep.view.ui.UiTheme;

/** The console's screen, drawn over the top part of the world. */
final class ConsoleScreen extends Screen {
    private static final int ROWS_PER_SCROLL = 3;

    private final Owner owner;
    private final GameConsole console;
    private final ConsoleScrollback scrollback;
    private final ConsoleInputLine inputLine;
    private final MonospaceFont font;
    private final AutocompleteBar completions;
    private boolean byKeyboard;

    /** What opened the screen: a level that is being played, or a what-if copy of one. */
    interface Owner {
        /** Runs the lines, and returns whether all succeeded. */
        boolean enter(String text);

        void showMessage(ConsoleMessage message);

        /** Called when the user closes the screen. */
        default void close() {}
    }

    ConsoleScreen(
            GameServices services,
            Owner owner,
            GameConsole console,
            ConsoleScrollback scrollback,
            ConsoleInputLine inputLine) {
        super(services, "console");
        this.owner = owner;
        this.console = console;
        this.scrollback = scrollback;
        this.inputLine = inputLine;
        font = new MonospaceFont(theme);
        completions = new AutocompleteBar(font, this::takeWord);
        completions.setWords(console.complete(inputLine.beforeCursor()));
    }

    /** Half the window, or more if large text needs it. */
    static float height(UiTheme theme) {
        int window = Gdx.graphics.getHeight();
        return Math.round(MathUtils.clamp(theme.em(13), window * 0.5f, window * 0.66f));
    }

    @Override
    protected void build(Table root) {
        float width = theme.clampedWidth(999);
        String usage =
                GameConsole.usage(inputLine.text()).orElse(console.isWritingMacro() ? "'end' finishes the macro" : "");
        Table line = new Table();
        line.setBackground(theme.background(Colours.NIGHT, Colours.STONE, 1));
        line.add(new ConsoleInputPane(inputLine, console.prompt(), usage, font))
                .growX()
                .pad(theme.gap(4), theme.gap(6), theme.gap(4), theme.gap(6));

        Table panel = new Table().pad(theme.gap(6), 0, theme.gap(8), 0);
        panel.setBackground(theme.background(Colours.withOpacity(Colours.DUSK, 0.96f), Colours.SLATE, 2));
        panel.defaults().width(width).spaceTop(theme.gap(5));
        panel.add(new ConsoleScrollbackPane(scrollback, font)).growY().row();
        panel.add(line).row();
        panel.add(completions.build(width, this::rebuild)).row();
        panel.add(buttonBar());

        root.top().add(panel).growX().height(height(theme));
        root.validate();
        panel.invalidateHierarchy();
    }

    private HorizontalGroup buttonBar() {
        HorizontalGroup bar = new HorizontalGroup();
        bar.space(theme.gap(4))
                .wrapSpace(theme.gap(4))
                .wrap()
                .rowAlign(Align.left)
                .left();
        boolean wide = theme.fits(40, 0);
        bar.addActor(button("Run", InputAction.CONSOLE_RUN));
        bar.addActor(button(wide ? "Use word" : "Use", InputAction.CONSOLE_COMPLETE));
        bar.addActor(button(wide ? "Next word" : "Next", InputAction.CONSOLE_NEXT_WORD));
        bar.addActor(button("Erase", InputAction.CONSOLE_ERASE));
        bar.addActor(button(wide ? "Older line" : "Older", InputAction.CONSOLE_OLDER));
        bar.addActor(button("Paste", InputAction.CONSOLE_PASTE));
        bar.addActor(button("Close", InputAction.CONSOLE_CLOSE));
        return bar;
    }

    /** A button also shows the input that is bound to its action. */
    private FocusableWidget button(String label, InputAction action) {
        FocusableWidget button = new FocusableWidget(theme, action.id()).clickable();
        button.onAccept(() -> {
            byKeyboard = false;
            onAction(action);
        });
        button.pad(theme.gap(2), theme.gap(2), theme.gap(2), theme.gap(7));
        button.add(services.keyCap(action)).padRight(theme.gap(5));
        button.add(theme.label(label, Fonts.Style.SMALL, Colours.MIST));
        return button;
    }

    @Override
    protected InputContext inputContext() {
        return InputContext.CONSOLE;
    }

    @Override
    protected boolean isDialog() {
        return true;
    }

    @Override
    protected boolean onPress(KeyOrButton input) {
        byKeyboard = input.device() == KeyOrButton.Device.KEYBOARD;
        if (ConsoleCloseKeys.closes(input, services.bindings(), inputLine.text().isEmpty())) {
            goBack();
        } else if (isSystemPaste(services, input)) {
            onAction(InputAction.CONSOLE_PASTE);
        } else {
            return false;
        }
        return true;
    }

    static boolean isSystemPaste(GameServices services, KeyOrButton input) {
        return services.router().modifiers().isCtrlHeld()
                && (input.name().equals("v")
                        || services.prompts().names().of(input).equals("V"));
    }

    @Override
    protected void onText(String text) {
        edit(() -> inputLine.insert(text));
    }

    @Override
    protected void onAction(InputAction action) {
        switch (action) {
            case CONSOLE_RUN -> edit(this::run);
            case CONSOLE_CLOSE -> goBack();
            case CONSOLE_COMPLETE -> completions.chosen().ifPresent(this::takeWord);
            case CONSOLE_PREVIOUS_WORD -> choose(-1);
            case CONSOLE_NEXT_WORD -> choose(1);
            case CONSOLE_OLDER -> recall(-1);
            case CONSOLE_NEWER -> recall(1);
            case CONSOLE_LEFT -> edit(() -> inputLine.moveCursor(-1));
            case CONSOLE_RIGHT -> edit(() -> inputLine.moveCursor(1));
            case CONSOLE_HOME -> edit(() -> inputLine.moveCursor(-GameConsole.MAX_LINE_LENGTH));
            case CONSOLE_END -> edit(() -> inputLine.moveCursor(GameConsole.MAX_LINE_LENGTH));
            case CONSOLE_ERASE -> edit(byKeyboard ? inputLine::backspace : inputLine::backspaceWord);
            case CONSOLE_DELETE -> edit(inputLine::delete);
            case CONSOLE_PASTE -> edit(this::paste);
            case CONSOLE_SCROLL_UP -> scrollback.scroll(ROWS_PER_SCROLL);
            case CONSOLE_SCROLL_DOWN -> scrollback.scroll(-ROWS_PER_SCROLL);
            default -> {}
        }
    }

    private void edit(Runnable change) {
        change.run();
        completions.setWords(console.complete(inputLine.beforeCursor()));
        services.log("console line " + PrintableText.escape(inputLine.text()));
        rebuild();
    }

    private void takeWord(WordCompletion word) {
        edit(() -> inputLine.replaceBeforeCursor(word.line()));
    }

    private void recall(int direction) {
        edit(() -> inputLine.set(services.consoleHistory().step(direction, inputLine.text())));
    }

    private boolean enter(String text) {
        text.lines().forEach(services.consoleHistory()::add);
        return owner.enter(text);
    }

    private void choose(int direction) {
        completions.step(direction);
        completions.chosen().ifPresent(word -> services.log("console word " + PrintableText.escape(word.word())));
        rebuild();
    }

    private void run() {
        String line = inputLine.text().stripTrailing();
        inputLine.set("");
        enter(line);
    }

    private void paste() {
        String clipboard = Objects.requireNonNullElse(Gdx.app.getClipboard().getContents(), "");
        Optional<PastedText> paste = PastedText.of(inputLine.beforeCursor(), clipboard);
        if (paste.isEmpty() || !inputLine.replaceBeforeCursor(paste.get().rest())) {
            owner.showMessage(new ConsoleMessage(ConsoleMessage.Type.ERROR, PastedText.TOO_LARGE_MESSAGE));
        } else if (!paste.get().completeLines().isEmpty() && !enter(paste.get().completeLines())) {
            // After an error, the rest of the paste is dropped, including its unfinished last line.
            inputLine.replaceBeforeCursor("");
        }
    }

    @Override
    protected void goBack() {
        owner.close();
        super.goBack();
    }
}
