package patternkeep.view.replay;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.List;
import patternkeep.io.PrintableText;
import patternkeep.replay.OwnCodeHistory;
import patternkeep.replay.format.Recording;
import patternkeep.view.art.Colours;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.PanelScreen;

/** Asks whether to run the Java code that a replay carries. Until the player agrees, that code is not even compiled. */
public final class CarriedCodeQuestionScreen extends PanelScreen {
    private final Recording recording;
    private final List<String> foreignFiles;

    public CarriedCodeQuestionScreen(GameServices services, Recording recording, List<String> foreignFiles) {
        super(services, "carried-code");
        this.recording = recording;
        this.foreignFiles = foreignFiles;
    }

    @Override
    protected String heading() {
        return "Run the code in this replay?";
    }

    @Override
    protected void fill(Table body) {
        String names = PrintableText.escape(OwnCodeHistory.describe(foreignFiles));
        addText(body, "This replay holds Java code that is not your own: " + names + ".", Colours.CHALK);
        addText(
                body,
                "The game checks the code, but that does not stop every attack."
                        + " Run it only if you trust the person who made the replay.",
                Colours.AMBER);
        // First, so that a hasty press runs nothing.
        addButton(body, "Do not run it", this::goBack);
        addClosingButton(body, "Run the code and watch", () -> ReplayScreen.openTrusted(services, recording));
    }

    @Override
    protected boolean isDialog() {
        return true;
    }
}
