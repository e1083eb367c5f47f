package patternkeep.view.console;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import com.badlogic.gdx.scenes.scene2d.utils.Drawable;
import patternkeep.view.art.Colours;
import patternkeep.view.ui.MonospaceFont;

/** Draws the line that is being typed, scrolled so that the cursor is visible, and the statement's usage. */
final class ConsoleInputPane extends Widget {
    private final ConsoleInputLine inputLine;
    private final String prompt;
    private final String hint;
    private final MonospaceFont font;
    private final Drawable cursor;

    ConsoleInputPane(ConsoleInputLine inputLine, String prompt, String hint, MonospaceFont font) {
        this.inputLine = inputLine;
        this.prompt = prompt;
        this.hint = hint;
        this.font = font;
        this.cursor = font.theme().background(Colours.GOLD, Colours.GOLD, 1);
    }

    @Override
    public float getPrefHeight() {
        return font.height();
    }

    @Override
    public void draw(Batch batch, float opacity) {
        int columns = Math.max(1, font.cellsIn(getWidth()) - prompt.length());
        String text = MonospaceFont.toDrawable(inputLine.text());
        int cursorIndex = MonospaceFont.toDrawable(inputLine.beforeCursor()).length();
        int first = Math.max(0, Math.min(cursorIndex + 1 + columns / 4, text.length() + 1) - columns);
        float left = getX() + font.width(prompt.length());
        font.draw(batch, prompt, getX(), getY(), Colours.GOLD);
        font.draw(batch, text.substring(first, Math.min(text.length(), first + columns)), left, getY(), Colours.CHALK);
        if (text.length() + 2 + hint.length() <= columns) {
            float hintLeft = left + font.width(columns - hint.length());
            font.draw(batch, hint, hintLeft, getY(), Colours.withOpacity(Colours.MIST, 0.75f));
        }
        batch.setColor(Color.WHITE);
        float thickness = Math.max(2, font.theme().gap(2));
        cursor.draw(batch, left + font.width(cursorIndex - first), getY(), thickness, font.height());
    }
}
