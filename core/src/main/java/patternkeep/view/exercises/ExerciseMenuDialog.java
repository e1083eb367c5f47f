package patternkeep.view.exercises;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.nio.file.Path;
import java.util.Map;
import patternkeep.io.PrintableText;
import patternkeep.view.art.Colours;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.PanelScreen;

/** The menu of the exercise screen. It also shows the folder of the learner's files. */
final class ExerciseMenuDialog extends PanelScreen {
    private final Path folder;
    private final Map<String, Runnable> entries;

    /** Each entry closes the menu before it runs. */
    ExerciseMenuDialog(GameServices services, Path folder, Map<String, Runnable> entries) {
        super(services, "exercise-menu");
        this.folder = folder.toAbsolutePath();
        this.entries = entries;
    }

    @Override
    protected String heading() {
        return "Menu";
    }

    @Override
    protected void fill(Table body) {
        addButton(body, "Continue", this::goBack);
        entries.forEach((text, action) -> addClosingButton(body, text, action));

        String text = "Your files are saved as you type. You can also edit them with another program. They are in:";
        body.add(theme.paragraph(text, Fonts.Style.COMPACT, Colours.MIST)).row();
        body.add(theme.paragraph(PrintableText.escape(folder.toString()), Fonts.Style.COMPACT, Colours.ICE))
                .row();
        addClosingButton(
                body, "Copy the folder's path", () -> Gdx.app.getClipboard().setContents(folder.toString()));
    }

    @Override
    protected boolean isDialog() {
        return true;
    }
}
