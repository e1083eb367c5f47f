package patternkeep.view.console;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.MathUtils;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import patternkeep.rules.commands.Command;
import patternkeep.rules.commands.Controls;
import patternkeep.rules.commands.Input;
import patternkeep.rules.levels.Course;
import patternkeep.rules.physics.Body;
import patternkeep.rules.world.Outcome;
import patternkeep.tools.console.Console;
import patternkeep.tools.console.Remark;
import patternkeep.tools.text.Printable;
import patternkeep.view.scene.Scene;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.Shell;

/** The console of one level. It keeps its text, names and undo steps while it is closed. */
public final class DropDown implements Owner {
    private static final String WELCOME =
            "Time stands still. 'help' lists the statements, and 'list' names what is here.";

    private static final double HEADROOM_TILES = 2.5;

    private final Shell shell;
    private final LevelHost host;
    private final Controls controls;
    private final Console console;
    private final Scrollback scrollback = new Scrollback();
    private final Draft draft = new Draft();
    private List<String> names = List.of();
    private String lastError = "";
    private String lastNotice = "";
    private boolean open;

    /**
     * @param controls those of play, which take the releases that statements leave over
     * @param onTick must advance the course by one tick
     * @param onChange hears of each statement that changed the world in another way
     */
    public DropDown(
            Shell shell, Course course, Controls controls, Consumer<List<Command>> onTick, Consumer<String> onChange) {
        this.shell = shell;
        this.host = new LevelHost(shell, course, onTick, onChange);
        this.controls = controls;
        this.console = new Console(host, shell.macros(), this::hear);
        scrollback.add(new Remark(Remark.Tone.NOTE, WELCOME));
    }

    /** Returns whether a macro is bound to the input. */
    public boolean runMacroOn(Input input) {
        Optional<String> macro = shell.macros().macroOn(input);
        if (macro.isPresent() && host.course().world().outcome() == Outcome.PLAYING) {
            run(input, macro.get());
        }
        return macro.isPresent();
    }

    private void run(Input input, String macro) {
        shell.log("console key " + input.name() + " " + macro);
        if (!host.keepingSlots(() -> console.runMacroOn(input)) && !lastError.equals(lastNotice)) {
            // Once, however often the key is pressed: notices queue up.
            lastNotice = lastError;
            shell.tell(Monospace.drawable(
                    lastError, letter -> shell.theme().fonts().has(Fonts.Style.SMALL, letter)));
        }
        console.letGo().forEach(controls::send);
    }

    public void open() {
        open = true;
        names = console.creatureNames();
        shell.pages().open(new ConsolePage(shell, this, console, scrollback, draft));
    }

    public boolean isOpen() {
        return open;
    }

    @Override
    public void close() {
        open = false;
        console.letGo().forEach(controls::send);
    }

    @Override
    public boolean enter(String text) {
        text.lines().forEach(shell.recall()::add);
        boolean succeeded = host.keepingSlots(() -> console.enter(text));
        names = console.creatureNames();
        return succeeded;
    }

    @Override
    public void hear(Remark remark) {
        String caret = remark.column() > 0 ? " @" + remark.column() : "";
        shell.log(
                "console " + remark.tone().name().toLowerCase(Locale.ROOT) + caret + " " + Printable.of(remark.text()));
        scrollback.add(remark);
        if (remark.tone() == Remark.Tone.ERROR) {
            lastError = remark.text();
        }
    }

    /** How far down the world must be drawn, in pixels, for the fighter to stay in view below the console. */
    public int drop(Scene scene) {
        if (!open) {
            return 0;
        }
        Body body = host.course().world().roster().player().orElseThrow().body();
        float top = scene.toWindow(body.x(), body.y() + body.height() + HEADROOM_TILES, shell.screen()).y;
        float height = ConsolePage.height(shell.theme());
        return Math.round(MathUtils.clamp(top + height - Gdx.graphics.getHeight(), 0, height));
    }

    /** Writes under each creature in view what statements call it. */
    public void drawNames(Scene scene) {
        if (open) {
            Batch batch = shell.batch();
            batch.begin();
            new NameTags(shell, scene)
                    .draw(batch, host.course().world().roster().all(), names);
            batch.setColor(Color.WHITE);
            batch.end();
        }
    }
}
