package patternkeep.view.console;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.Collections;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import patternkeep.input.Input;
import patternkeep.input.InputAction;
import patternkeep.input.InputContext;
import patternkeep.io.PrintableText;
import patternkeep.script.GameConsole;
import patternkeep.script.runtime.ConsoleMessage;
import patternkeep.view.art.Colours;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.Screen;
import patternkeep.view.ui.UiTheme;

/** The console's screen, drawn over the top part of the world. */
final class ConsoleScreen extends Screen {
    private static final Set<String> COMMAND_KEYS = Set.of("left-ctrl", "right-ctrl", "super");
    private static final int ROWS_PER_SCROLL = 3;

    private final ConsoleScreenOwner owner;
    private final GameConsole console;
    private final ConsoleScrollback scrollback;
    private final ConsoleInputLine inputLine;
    private final MonospaceFont font;
    private final AutocompleteBar completions;
    private final Set<String> keysHeld = new HashSet<>();
    private boolean byKeyboard;

    ConsoleScreen(
            GameServices services,
            ConsoleScreenOwner owner,
            GameConsole console,
            ConsoleScrollback scrollback,
            ConsoleInputLine inputLine) {
        super(services, "console");
        this.owner = owner;
        this.console = console;
        this.scrollback = scrollback;
        this.inputLine = inputLine;
        font = new MonospaceFont(theme);
        completions = new AutocompleteBar(font, word -> edit(() -> inputLine.replaceBeforeCursor(word.line())));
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
                GameConsole.usage(inputLine.text()).orElse(console.isWritingMacro() ? "'end' closes the macro" : "");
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
        panel.add(new ConsoleButtonBar(services, this::click));

        root.top().add(panel).growX().height(height(theme));
        root.validate();
        panel.invalidateHierarchy();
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
    protected boolean onPress(Input input) {
        keysHeld.add(input.name());
        byKeyboard = input.device() == Input.Device.KEYBOARD;
        if (ConsoleCloseKeys.closes(input, services.bindings(), inputLine.text().isEmpty())) {
            goBack();
        } else if (isSystemPaste(input)) {
            onAction(InputAction.CONSOLE_PASTE);
        } else {
            return false;
        }
        return true;
    }

    /** Windows reports AltGr as Ctrl and Alt. AltGr types characters, so it must not paste. */
    private boolean isSystemPaste(Input input) {
        boolean commandKeyHeld = !Collections.disjoint(keysHeld, COMMAND_KEYS) && !keysHeld.contains("right-alt");
        return commandKeyHeld
                && (input.name().equals("v")
                        || services.prompts().names().of(input).equals("V"));
    }

    @Override
    protected void onRelease(Input input) {
        keysHeld.remove(input.name());
    }

    @Override
    protected void onInputLost() {
        keysHeld.clear();
    }

    @Override
    protected void onText(String text) {
        edit(() -> inputLine.insert(text));
    }

    private void click(InputAction action) {
        byKeyboard = false;
        onAction(action);
    }

    @Override
    protected void onAction(InputAction action) {
        switch (action) {
            case CONSOLE_RUN -> edit(this::run);
            case CONSOLE_CLOSE -> goBack();
            case CONSOLE_COMPLETE ->
                completions.chosen().ifPresent(word -> edit(() -> inputLine.replaceBeforeCursor(word.line())));
            case CONSOLE_PREVIOUS_WORD -> choose(-1);
            case CONSOLE_NEXT_WORD -> choose(1);
            case CONSOLE_OLDER ->
                edit(() -> inputLine.set(services.consoleHistory().step(-1, inputLine.text())));
            case CONSOLE_NEWER ->
                edit(() -> inputLine.set(services.consoleHistory().step(1, inputLine.text())));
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

    private void choose(int direction) {
        completions.step(direction);
        completions.chosen().ifPresent(word -> services.log("console word " + PrintableText.escape(word.word())));
        rebuild();
    }

    private void run() {
        String line = inputLine.text().stripTrailing();
        inputLine.set("");
        owner.enter(line);
    }

    private void paste() {
        String clipboard = Objects.requireNonNullElse(Gdx.app.getClipboard().getContents(), "");
        Optional<PastedText> paste = PastedText.of(inputLine.beforeCursor(), clipboard);
        if (paste.isEmpty() || !inputLine.replaceBeforeCursor(paste.get().rest())) {
            owner.showMessage(new ConsoleMessage(ConsoleMessage.Type.ERROR, PastedText.TOO_LARGE_MESSAGE));
        } else if (!paste.get().completeLines().isEmpty()
                && !owner.enter(paste.get().completeLines())) {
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
