package patternkeep.view.console;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.MathUtils;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import patternkeep.input.Input;
import patternkeep.input.InputHandler;
import patternkeep.io.PrintableText;
import patternkeep.rules.commands.Command;
import patternkeep.rules.levels.LevelRunner;
import patternkeep.rules.physics.Body;
import patternkeep.rules.world.LevelOutcome;
import patternkeep.script.GameConsole;
import patternkeep.script.runtime.ConsoleMessage;
import patternkeep.view.scene.LevelRenderer;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;

/** The console of one level. It keeps its text, names and undo steps while it is closed. */
public final class DropDownConsole implements ConsoleScreenOwner {
    private static final String WELCOME =
            "Time stands still. 'help' lists the statements, and 'list' names what is here.";

    private static final double HEADROOM_TILES = 2.5;

    private final GameServices shell;
    private final LevelConsoleHost host;
    private final InputHandler controls;
    private final GameConsole console;
    private final ConsoleScrollback scrollback = new ConsoleScrollback();
    private final ConsoleInputLine inputLine = new ConsoleInputLine();
    private List<String> names = List.of();
    private String lastError = "";
    private String lastNotice = "";
    private boolean open;

    /**
     * @param controls those of play, which take the releases that statements leave over
     * @param onTick must advance the course by one tick
     * @param onChange hears of each statement that changed the world in another way
     */
    public DropDownConsole(
            GameServices shell,
            LevelRunner levelRunner,
            InputHandler controls,
            Consumer<List<Command>> onTick,
            Consumer<String> onChange) {
        this.shell = shell;
        this.host = new LevelConsoleHost(shell, levelRunner, onTick, onChange);
        this.controls = controls;
        this.console = new GameConsole(host, shell.macros(), this::showMessage);
        scrollback.add(new ConsoleMessage(ConsoleMessage.Type.NOTE, WELCOME));
    }

    /** Returns whether a macro is bound to the input. */
    public boolean runMacroBoundTo(Input input) {
        Optional<String> macro = shell.macros().macroBoundTo(input);
        if (macro.isPresent() && host.levelRunner().world().outcome() == LevelOutcome.PLAYING) {
            run(input, macro.get());
        }
        return macro.isPresent();
    }

    private void run(Input input, String macro) {
        shell.log("console key " + input.name() + " " + macro);
        if (!host.runAndSaveFireModes(() -> console.runMacroBoundTo(input)) && !lastError.equals(lastNotice)) {
            // Once, however often the key is pressed: notices queue up.
            lastNotice = lastError;
            shell.showNotice(MonospaceFont.toDrawable(
                    lastError, letter -> shell.theme().fonts().has(Fonts.Style.SMALL, letter)));
        }
        console.releaseInputs().forEach(controls::send);
    }

    public void open() {
        open = true;
        names = console.creatureNames();
        shell.screens().open(new ConsoleScreen(shell, this, console, scrollback, inputLine));
    }

    public boolean isOpen() {
        return open;
    }

    @Override
    public void close() {
        open = false;
        console.releaseInputs().forEach(controls::send);
    }

    @Override
    public boolean enter(String text) {
        text.lines().forEach(shell.consoleHistory()::add);
        boolean succeeded = host.runAndSaveFireModes(() -> console.enter(text));
        names = console.creatureNames();
        return succeeded;
    }

    @Override
    public void showMessage(ConsoleMessage message) {
        String caret = message.column() > 0 ? " @" + message.column() : "";
        shell.log("console " + message.type().name().toLowerCase(Locale.ROOT) + caret + " "
                + PrintableText.escape(message.text()));
        scrollback.add(message);
        if (message.type() == ConsoleMessage.Type.ERROR) {
            lastError = message.text();
        }
    }

    /** How far down the world must be drawn, in pixels, for the fighter to stay in view below the console. */
    public int worldOffset(LevelRenderer scene) {
        if (!open) {
            return 0;
        }
        Body body = host.levelRunner().world().roster().player().orElseThrow().body();
        float top = scene.toWindow(body.x(), body.y() + body.height() + HEADROOM_TILES, shell.pixelScaler()).y;
        float height = ConsoleScreen.height(shell.theme());
        return Math.round(MathUtils.clamp(top + height - Gdx.graphics.getHeight(), 0, height));
    }

    /** Writes under each creature in view what statements call it. */
    public void drawNames(LevelRenderer scene) {
        if (open) {
            Batch batch = shell.batch();
            batch.begin();
            new CreatureNameTagRenderer(shell, scene)
                    .draw(batch, host.levelRunner().world().roster().all(), names);
            batch.setColor(Color.WHITE);
            batch.end();
        }
    }
}
