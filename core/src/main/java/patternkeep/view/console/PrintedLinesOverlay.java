package patternkeep.view.console;

import com.badlogic.gdx.scenes.scene2d.Touchable;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import patternkeep.view.art.Colours;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.MonospaceFont;
import patternkeep.view.ui.UiTheme;

/** Shows what a user's code has just printed, in its bottom left corner. */
final class PrintedLinesOverlay extends Table {
    private final UiTheme theme;
    private final PrintedLines lines;
    private long shownVersion = -1;

    PrintedLinesOverlay(UiTheme theme, PrintedLines lines) {
        this.theme = theme;
        this.lines = lines;
        bottom().left().padBottom(theme.gap(6)).setTouchable(Touchable.disabled);
    }

    @Override
    public void act(float seconds) {
        if (shownVersion == lines.version()) {
            return;
        }
        shownVersion = lines.version();
        clearChildren();
        for (String line : lines.onScreen()) {
            String text = MonospaceFont.toDrawable(line);
            Label label = theme.label(text, Fonts.Style.MONO, Colours.CHALK);
            label.setEllipsis(true);
            Table row = new Table().background(theme.background(Colours.withOpacity(Colours.NIGHT, 0.8f)));
            row.add(label).minWidth(0).pad(0, theme.gap(6), 0, theme.gap(6));
            add(row).left()
                    .minWidth(0)
                    .maxWidth(theme.clampedWidth(999) * 0.42f)
                    .row();
        }
    }
}
