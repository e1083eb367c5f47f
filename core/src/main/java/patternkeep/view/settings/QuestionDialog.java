package patternkeep.view.settings;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.LinkedHashMap;
import java.util.Map;
import patternkeep.io.PrintableText;
import patternkeep.view.art.Colours;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.PanelScreen;

/** A dialog with a question, a button for each answer, and Cancel. */
final class QuestionDialog extends PanelScreen {
    private final String heading;
    private final String text;
    private final Map<String, Runnable> answers = new LinkedHashMap<>();

    QuestionDialog(GameServices services, String heading, String text) {
        super(services, "question");
        this.heading = heading;
        this.text = text;
    }

    QuestionDialog addAnswer(String answer, Runnable action) {
        answers.put(answer, action);
        return this;
    }

    @Override
    protected String heading() {
        return heading;
    }

    @Override
    protected void fill(Table body) {
        services.log("question " + PrintableText.escape(text));
        addText(body, text, Colours.CHALK);
        answers.forEach((answer, action) -> addClosingButton(body, answer, action));
        addButton(body, "Cancel", this::goBack);
    }

    @Override
    protected boolean isDialog() {
        return true;
    }
}
