package patternkeep.view;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import patternkeep.crash.CrashReport;
import patternkeep.io.PrintableText;
import patternkeep.view.art.Colours;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.PanelScreen;

/** Shown after an uncaught error. It says where the crash report is, because most players have no terminal. */
public final class CrashScreen extends PanelScreen {
    /** The player may still be pressing keys, and these must not close the screen before it is read. */
    private static final float IGNORE_INPUT_SECONDS = 1;

    private final CrashReport report;
    private float secondsShown;

    public CrashScreen(GameServices services, CrashReport report) {
        super(services, "crash");
        this.report = report;
    }

    @Override
    protected String heading() {
        return "Patternkeep had an error";
    }

    @Override
    protected Color headingColour() {
        return Colours.BLOOD;
    }

    @Override
    protected void fill(Table body) {
        String apology =
                "This is a bug in the game. You did nothing wrong. You can continue your level from its last checkpoint.";
        addText(body, apology, Colours.MIST);
        if (report.file().isPresent()) {
            String beside = report.hasReplay() ? ", with a replay in the same folder" : "";
            addText(body, "A report is here" + beside + ":", Colours.MIST);
            addText(body, PrintableText.escape(report.file().get().toString()), Colours.CHALK);
        } else {
            addText(body, "The report could not be saved, but you can copy it.", Colours.CHALK);
        }
        if (ignoresInput()) {
            return;
        }
        addButton(body, "Back to the title", this::goBack);
        report.file().ifPresent(file -> addButton(body, "Copy the path", () -> copy(file.toString())));
        addButton(body, "Copy the report", () -> copy(report.text()));
        addButton(body, "Quit", Gdx.app::exit);
    }

    @Override
    protected void update(float seconds) {
        if (ignoresInput()) {
            secondsShown += Math.min(seconds, 0.1f);
            rebuild();
        }
    }

    private boolean ignoresInput() {
        return secondsShown < IGNORE_INPUT_SECONDS;
    }

    private void copy(String text) {
        Gdx.app.getClipboard().setContents(text);
        services.showNotice("Copied.");
    }

    @Override
    protected void goBack() {
        if (!ignoresInput()) {
            services.showTitle();
        }
    }
}
