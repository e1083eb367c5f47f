package patternkeep.view.console;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.Collections;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import patternkeep.rules.commands.Action;
import patternkeep.rules.commands.Input;
import patternkeep.rules.commands.Layer;
import patternkeep.tools.console.Console;
import patternkeep.tools.console.Remark;
import patternkeep.tools.text.Printable;
import patternkeep.view.art.Ink;
import patternkeep.view.ui.Page;
import patternkeep.view.ui.Shell;
import patternkeep.view.ui.Theme;

/** The console, pulled down over the top of the world. */
final class ConsolePage extends Page {
    private static final Set<String> COMMAND_KEYS = Set.of("left-ctrl", "right-ctrl", "super");
    private static final int ROWS_A_SCROLL = 3;

    private final Owner owner;
    private final Console console;
    private final Scrollback scrollback;
    private final Draft draft;
    private final Monospace letters;
    private final WordRow words;
    private final Set<String> keysHeld = new HashSet<>();
    private boolean byKeyboard;

    ConsolePage(Shell shell, Owner owner, Console console, Scrollback scrollback, Draft draft) {
        super(shell, "console");
        this.owner = owner;
        this.console = console;
        this.scrollback = scrollback;
        this.draft = draft;
        letters = new Monospace(theme);
        words = new WordRow(letters, word -> edit(() -> draft.replaceBefore(word.line())));
        words.offer(console.complete(draft.before()));
    }

    /** Half the window, or more if large text needs it. */
    static float height(Theme theme) {
        int window = Gdx.graphics.getHeight();
        return Math.round(MathUtils.clamp(theme.em(13), window * 0.5f, window * 0.66f));
    }

    @Override
    protected void build(Table page) {
        float width = theme.atMost(999);
        String form = Console.usage(draft.text()).orElse(console.writingMacro() ? "'end' closes the macro" : "");
        Table line = new Table();
        line.setBackground(theme.plate(Ink.NIGHT, Ink.STONE, 1));
        line.add(new DraftPane(draft, console.prompt(), form, letters))
                .growX()
                .pad(theme.gap(4), theme.gap(6), theme.gap(4), theme.gap(6));

        Table panel = new Table().pad(theme.gap(6), 0, theme.gap(8), 0);
        panel.setBackground(theme.plate(Ink.faded(Ink.DUSK, 0.96f), Ink.SLATE, 2));
        panel.defaults().width(width).spaceTop(theme.gap(5));
        panel.add(new ScrollbackPane(scrollback, letters)).growY().row();
        panel.add(line).row();
        panel.add(words.built(width, this::rebuild)).row();
        panel.add(new Buttons(shell, this::click));

        page.top().add(panel).growX().height(height(theme));
        page.validate();
        panel.invalidateHierarchy();
    }

    @Override
    protected Layer layer() {
        return Layer.CONSOLE;
    }

    @Override
    protected boolean isDialog() {
        return true;
    }

    @Override
    protected boolean takePress(Input input) {
        keysHeld.add(input.name());
        byKeyboard = input.device() == Input.Device.KEYBOARD;
        if (Exits.closes(input, shell.bindings(), draft.text().isEmpty())) {
            back();
        } else if (isSystemPaste(input)) {
            act(Action.CONSOLE_PASTE);
        } else {
            return false;
        }
        return true;
    }

    /** Windows sends AltGr as Ctrl and Alt, and that types. */
    private boolean isSystemPaste(Input input) {
        boolean commanding = !Collections.disjoint(keysHeld, COMMAND_KEYS) && !keysHeld.contains("right-alt");
        return commanding
                && (input.name().equals("v")
                        || shell.prompts().names().of(input).equals("V"));
    }

    @Override
    protected void takeRelease(Input input) {
        keysHeld.remove(input.name());
    }

    @Override
    protected void interrupt() {
        keysHeld.clear();
    }

    @Override
    protected void takeText(String text) {
        edit(() -> draft.insert(text));
    }

    private void click(Action action) {
        byKeyboard = false;
        act(action);
    }

    @Override
    protected void act(Action action) {
        switch (action) {
            case CONSOLE_RUN -> edit(this::run);
            case CONSOLE_CLOSE -> back();
            case CONSOLE_COMPLETE -> words.chosen().ifPresent(word -> edit(() -> draft.replaceBefore(word.line())));
            case CONSOLE_PREVIOUS_WORD -> choose(-1);
            case CONSOLE_NEXT_WORD -> choose(1);
            case CONSOLE_OLDER -> edit(() -> draft.set(shell.recall().step(-1, draft.text())));
            case CONSOLE_NEWER -> edit(() -> draft.set(shell.recall().step(1, draft.text())));
            case CONSOLE_LEFT -> edit(() -> draft.moveBy(-1));
            case CONSOLE_RIGHT -> edit(() -> draft.moveBy(1));
            case CONSOLE_HOME -> edit(() -> draft.moveBy(-Console.LONGEST_LINE));
            case CONSOLE_END -> edit(() -> draft.moveBy(Console.LONGEST_LINE));
            case CONSOLE_ERASE -> edit(byKeyboard ? draft::erase : draft::eraseWord);
            case CONSOLE_DELETE -> edit(draft::delete);
            case CONSOLE_PASTE -> edit(this::paste);
            case CONSOLE_SCROLL_UP -> scrollback.scroll(ROWS_A_SCROLL);
            case CONSOLE_SCROLL_DOWN -> scrollback.scroll(-ROWS_A_SCROLL);
            default -> {}
        }
    }

    private void edit(Runnable change) {
        change.run();
        words.offer(console.complete(draft.before()));
        shell.log("console line " + Printable.of(draft.text()));
        rebuild();
    }

    private void choose(int direction) {
        words.step(direction);
        words.chosen().ifPresent(word -> shell.log("console word " + Printable.of(word.word())));
        rebuild();
    }

    private void run() {
        String line = draft.text().stripTrailing();
        draft.set("");
        owner.enter(line);
    }

    private void paste() {
        String clipboard = Objects.requireNonNullElse(Gdx.app.getClipboard().getContents(), "");
        Optional<Paste> paste = Paste.of(draft.before(), clipboard);
        if (paste.isEmpty() || !draft.replaceBefore(paste.get().rest())) {
            owner.hear(new Remark(Remark.Tone.ERROR, Paste.REFUSAL));
        } else if (!paste.get().complete().isEmpty() && !owner.enter(paste.get().complete())) {
            // The last line of a paste goes the way of the others after a fault.
            draft.replaceBefore("");
        }
    }

    @Override
    protected void back() {
        owner.close();
        super.back();
    }
}
