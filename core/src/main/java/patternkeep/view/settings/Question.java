package patternkeep.view.settings;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.LinkedHashMap;
import java.util.Map;
import patternkeep.tools.text.Printable;
import patternkeep.view.art.Ink;
import patternkeep.view.ui.Card;
import patternkeep.view.ui.Shell;

/** A dialog with some answers and a Cancel. */
final class Question extends Card {
    private final String heading;
    private final String text;
    private final Map<String, Runnable> answers = new LinkedHashMap<>();

    Question(Shell shell, String heading, String text) {
        super(shell, "question");
        this.heading = heading;
        this.text = text;
    }

    Question answer(String answer, Runnable action) {
        answers.put(answer, action);
        return this;
    }

    @Override
    protected String heading() {
        return heading;
    }

    @Override
    protected void fill(Table body) {
        shell.log("question " + Printable.of(text));
        say(body, text, Ink.CHALK);
        answers.forEach((answer, action) -> offer(body, answer, () -> {
            shell.pages().close();
            action.run();
        }));
        offer(body, "Cancel", this::back);
    }

    @Override
    protected boolean isDialog() {
        return true;
    }
}
