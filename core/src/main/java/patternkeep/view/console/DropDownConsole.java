package patternkeep.view.console;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.utils.Drawable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import patternkeep.input.InputHandler;
import patternkeep.input.KeyOrButton;
import patternkeep.io.PrintableText;
import patternkeep.rules.commands.Command;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.levels.LevelRunner;
import patternkeep.rules.levelscripts.LevelOutcome;
import patternkeep.rules.physics.Body;
import patternkeep.script.GameConsole;
import patternkeep.script.runtime.ConsoleMessage;
import patternkeep.usercode.CompiledUserCode;
import patternkeep.usercode.runtime.UserCodeException;
import patternkeep.usercode.runtime.UserCodeOutput;
import patternkeep.view.art.Colours;
import patternkeep.view.scene.LevelRenderer;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.MonospaceFont;

/** The console of one level. It keeps its text, names and undo steps while it is closed. */
public final class DropDownConsole implements ConsoleScreen.Owner {
    private static final String WELCOME =
            "The game is paused. 'help' shows the statements. 'list' shows the creatures.";

    private static final double HEADROOM_TILES = 2.5;

    private final GameServices services;
    private final LevelConsoleHost host;
    private final InputHandler inputHandler;
    private final GameConsole console;
    private final ConsoleScrollback scrollback = new ConsoleScrollback();
    private final ConsoleInputLine inputLine = new ConsoleInputLine();
    private final PrintedLines printed = new PrintedLines(this::showMessage);
    private List<String> names = List.of();
    private String lastError = "";
    private String lastNotice = "";
    private boolean open;

    /**
     * @param inputHandler the handler of play. It is told to release the inputs that statements still hold.
     * @param onTick must advance the level by one tick
     * @param onChange is called with each statement that changed the world without a tick
     * @param onFailure is called with the line in which a user's class failed, after that line was undone
     */
    public DropDownConsole(
            GameServices services,
            LevelRunner levelRunner,
            InputHandler inputHandler,
            Consumer<List<Command>> onTick,
            Consumer<String> onChange,
            BiConsumer<UserCodeException, String> onFailure) {
        this.services = services;
        this.host = new LevelConsoleHost(services, levelRunner, onTick, onChange, (failure, line) -> {
            // The failure screen shows the error, so no notice has to.
            lastNotice = lastError;
            onFailure.accept(failure, line);
        });
        this.inputHandler = inputHandler;
        this.console = new GameConsole(host, services.macros(), this::showMessage);
        scrollback.add(new ConsoleMessage(ConsoleMessage.Type.NOTE, WELCOME));
    }

    /** Runs the input's macro, if the level is still being played. Returns whether the input has a macro. */
    public boolean runMacroBoundTo(KeyOrButton input) {
        Optional<String> macro = services.macros().macroBoundTo(input);
        if (macro.isPresent() && host.levelRunner().world().outcome() == LevelOutcome.PLAYING) {
            run(input, macro.get());
        }
        return macro.isPresent();
    }

    private void run(KeyOrButton input, String macro) {
        services.log("console key " + input.name() + " " + macro);
        if (!runStatements(() -> console.runMacroBoundTo(input)) && !lastError.equals(lastNotice)) {
            // Notices wait in a queue, so show the same error only once.
            lastNotice = lastError;
            services.showNotice(PrintableText.escape(lastError));
        }
        console.releaseInputs().forEach(inputHandler::send);
    }

    private boolean runStatements(BooleanSupplier statements) {
        printed.restartCount();
        try (UserCodeOutput ignored = UserCodeOutput.sendTo(printed::add)) {
            return host.runAndSaveFireModes(statements);
        } finally {
            printed.restartCount();
        }
    }

    /** Runs lines for a menu, as if they were typed. Returns the error, if one of them failed. */
    public Optional<String> runWhileClosed(List<String> lines) {
        return enter(String.join("\n", lines)) ? Optional.empty() : Optional.of(lastError);
    }

    /** Shows what a user's code prints during this work. A rewind runs ticks again, and must not print again. */
    public void showOutputOf(Runnable work) {
        if (CompiledUserCode.installed().sources().isEmpty()) {
            work.run();
            return;
        }
        try (UserCodeOutput ignored = UserCodeOutput.sendTo(printed::add)) {
            work.run();
        }
    }

    public void onCodeReplaced() {
        console.forgetOldClasses();
    }

    /** Call it each frame of play. */
    public void update(float seconds) {
        printed.update(seconds);
    }

    public Actor createOutputOverlay() {
        return new PrintedLinesOverlay(services.theme(), printed);
    }

    public void open() {
        names = console.creatureNames();
        services.screens().open(new ConsoleScreen(services, this, console, scrollback, inputLine));
        open = true;
    }

    /** Opens with the start of a line already typed. */
    public void openWith(String line) {
        inputLine.set(line);
        open();
    }

    public boolean isOpen() {
        return open;
    }

    @Override
    public void close() {
        open = false;
        console.releaseInputs().forEach(inputHandler::send);
    }

    @Override
    public boolean enter(String text) {

        boolean succeeded = runStatements(() -> console.enter(text));
        names = console.creatureNames();
        return succeeded;
    }

    @Override
    public void showMessage(ConsoleMessage message) {
        String caret = message.column() > 0 ? " @" + message.column() : "";
        services.log("console " + message.type().name().toLowerCase(Locale.ROOT) + caret + " "
                + PrintableText.escape(message.text()));
        scrollback.add(message);
        if (message.type() == ConsoleMessage.Type.ERROR) {
            lastError = message.text();
        }
    }

    /** How far down the world must be drawn, in pixels, for the fighter to stay in view below the console. */
    public int worldOffset(LevelRenderer renderer) {
        if (!open) {
            return 0;
        }
        Body body = host.levelRunner().world().roster().player().orElseThrow().body();
        float top = renderer.toWindow(body.x(), body.y() + body.height() + HEADROOM_TILES, services.pixelScaler()).y;
        float height = ConsoleScreen.height(services.theme());
        return Math.round(MathUtils.clamp(top + height - Gdx.graphics.getHeight(), 0, height));
    }

    /** Draws each visible creature's name under its feet. Names that would overlap are moved further down. */
    public void drawNames(LevelRenderer renderer) {
        if (!open) {
            return;
        }
        MonospaceFont font = new MonospaceFont(services.theme());
        Drawable background = services.theme().background(Colours.withOpacity(Colours.NIGHT, 0.85f), Colours.SLATE, 1);
        List<Creature> creatures = host.levelRunner().world().roster().all();
        List<Rectangle> taken = new ArrayList<>();
        Batch batch = services.batch();
        batch.begin();
        for (int i = 0; i < Math.min(creatures.size(), names.size()); i++) {
            if (renderer.sees(creatures.get(i), 0)) {
                Body body = creatures.get(i).body();
                Vector2 feet = renderer.toWindow(body.x(), body.y(), services.pixelScaler());
                String name = MonospaceFont.toDrawable(names.get(i));
                float width = font.width(name.length() + 1);
                Rectangle box = new Rectangle(feet.x - width / 2, feet.y - font.height() * 1.2f, width, font.height());
                while (taken.stream().anyMatch(box::overlaps) && box.y > -box.height) {
                    box.y -= box.height + 1;
                }
                taken.add(box);
                batch.setColor(Color.WHITE);
                background.draw(batch, box.x, box.y, box.width, box.height);
                font.draw(batch, name, box.x + font.width(1) / 2f, box.y, Colours.GOLD);
            }
        }
        batch.setColor(Color.WHITE);
        batch.end();
    }
}
