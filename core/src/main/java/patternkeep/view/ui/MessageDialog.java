package patternkeep.view.ui;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import patternkeep.io.PrintableText;
import patternkeep.view.art.Colours;

/** A dialog with some paragraphs and a button that closes it. */
public final class MessageDialog extends PanelScreen {
    private static final int MAX_PARAGRAPHS_IN_VIEW = 6;

    private final String heading;
    private final List<String> paragraphs;
    private final Map<String, String> textsToCopy = new LinkedHashMap<>();

    public MessageDialog(GameServices services, String heading, List<String> paragraphs) {
        super(services, "message");
        this.heading = heading;
        this.paragraphs = paragraphs.stream().map(PrintableText::escape).toList();
        this.paragraphs.forEach(paragraph -> services.log("message " + paragraph));
    }

    /** Adds a button that puts a text, such as a file's path, on the clipboard. */
    public MessageDialog withCopyButton(String buttonText, String textToCopy) {
        textsToCopy.put(buttonText, textToCopy);
        return this;
    }

    @Override
    protected String heading() {
        return heading;
    }

    @Override
    protected void fill(Table body) {
        for (String paragraph : paragraphs) {
            Label text = theme.paragraph(paragraph, Fonts.Style.COMPACT, Colours.CHALK);
            if (theme.isTall() && paragraphs.size() <= MAX_PARAGRAPHS_IN_VIEW) {
                body.add(text).row();
            } else {
                // The dialog scrolls, so each paragraph takes the focus and keys can scroll to it.
                FocusableWidget holder = new FocusableWidget(theme, "text " + paragraphs.indexOf(paragraph));
                holder.add(text).growX();
                body.add(focus.addKeyboardOnly(holder)).row();
            }
        }
        textsToCopy.forEach((buttonText, text) ->
                addClosingButton(body, buttonText, () -> Gdx.app.getClipboard().setContents(text)));
        addButton(body, "Close", this::goBack);
    }

    @Override
    protected boolean isDialog() {
        return true;
    }
}
