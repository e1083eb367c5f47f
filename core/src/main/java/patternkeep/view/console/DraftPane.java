package patternkeep.view.console;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import com.badlogic.gdx.scenes.scene2d.utils.Drawable;
import patternkeep.view.art.Ink;

/** Draws the line being typed, slid along so that the cursor is in view, with the statement's form beside it. */
final class DraftPane extends Widget {
    private final Draft draft;
    private final String prompt;
    private final String hint;
    private final Monospace letters;
    private final Drawable cursor;

    DraftPane(Draft draft, String prompt, String hint, Monospace letters) {
        this.draft = draft;
        this.prompt = prompt;
        this.hint = hint;
        this.letters = letters;
        this.cursor = letters.theme().plate(Ink.GOLD, Ink.GOLD, 1);
    }

    @Override
    public float getPrefHeight() {
        return letters.height();
    }

    @Override
    public void draw(Batch batch, float opacity) {
        int room = Math.max(1, letters.cellsIn(getWidth()) - prompt.length());
        String text = letters.drawable(draft.text());
        int at = letters.drawable(draft.before()).length();
        int first = Math.max(0, Math.min(at + 1 + room / 4, text.length() + 1) - room);
        float left = getX() + letters.width(prompt.length());
        letters.write(batch, prompt, getX(), getY(), Ink.GOLD);
        letters.write(batch, text.substring(first, Math.min(text.length(), first + room)), left, getY(), Ink.CHALK);
        if (text.length() + 2 + hint.length() <= room) {
            letters.write(batch, hint, left + letters.width(room - hint.length()), getY(), Ink.faded(Ink.MIST, 0.75f));
        }
        batch.setColor(Color.WHITE);
        float thickness = Math.max(2, letters.theme().gap(2));
        cursor.draw(batch, left + letters.width(at - first), getY(), thickness, letters.height());
    }
}
