package patternkeep.view.screens;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import patternkeep.tools.crash.CrashReport;
import patternkeep.tools.text.Printable;
import patternkeep.view.art.Ink;
import patternkeep.view.ui.Card;
import patternkeep.view.ui.Shell;

/** After an uncaught error. Most players have no terminal, so this is where they learn of the report. */
public final class CrashPage extends Card {
    /** The player was pressing keys for the fight, and one of them must not close the page unread. */
    private static final float SECONDS_DEAF = 1;

    private final CrashReport report;
    private float secondsShown;

    public CrashPage(Shell shell, CrashReport report) {
        super(shell, "crash");
        this.report = report;
    }

    @Override
    protected String heading() {
        return "Patternkeep broke";
    }

    @Override
    protected Color headingColour() {
        return Ink.BLOOD;
    }

    @Override
    protected void fill(Table body) {
        say(body, "The fault is the game's, not yours. A level in play goes on from its last checkpoint.", Ink.MIST);
        report.file()
                .ifPresentOrElse(
                        file -> {
                            say(
                                    body,
                                    report.hasReplay()
                                            ? "A report is here, with a replay beside it:"
                                            : "A report is here:",
                                    Ink.MIST);
                            say(body, Printable.of(file.toString()), Ink.CHALK);
                        },
                        () -> say(body, "No folder would take the report, but you can copy it.", Ink.CHALK));
        if (!isDeaf()) {
            offerChoices(body);
        }
    }

    private void offerChoices(Table body) {
        offer(body, "Back to the title", this::back);
        report.file().ifPresent(file -> offer(body, "Copy the path", () -> copy(file.toString())));
        offer(body, "Copy the report", () -> copy(report.text()));
        offer(body, "Quit", Gdx.app::exit);
    }

    @Override
    protected void update(float seconds) {
        if (isDeaf()) {
            secondsShown += Math.min(seconds, 0.1f);
            rebuild();
        }
    }

    private boolean isDeaf() {
        return secondsShown < SECONDS_DEAF;
    }

    private void copy(String text) {
        Gdx.app.getClipboard().setContents(text);
        shell.tell("Copied.");
    }

    @Override
    protected void back() {
        if (!isDeaf()) {
            shell.pages().replaceAll(new TitlePage(shell));
        }
    }
}
