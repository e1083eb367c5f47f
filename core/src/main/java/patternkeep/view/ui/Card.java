package patternkeep.view.ui;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Align;
import patternkeep.view.art.Ink;

/** A page that is one panel in the middle: a heading, something to read, and a column of buttons. */
public abstract class Card extends Page {
    private static final float WIDTH_EMS = 27;

    protected Card(Shell shell, String name) {
        super(shell, name);
    }

    protected abstract String heading();

    /** Adds rows to the panel, top to bottom. */
    protected abstract void fill(Table body);

    protected Color headingColour() {
        return Ink.GOLD;
    }

    @Override
    protected final void build(Table page) {
        Table body = new Table();
        body.defaults().growX().space(theme.gap(7)).pad(0, theme.gap(4), 0, theme.gap(4));
        fill(body);
        Label heading = theme.paragraph(heading(), Fonts.Style.HEADING, headingColour());
        heading.setAlignment(Align.center);
        Table panel = theme.panel();
        panel.add(heading).growX().padBottom(theme.gap(10)).row();
        panel.add(scrolling(body)).growX();
        if (isDialog()) {
            Color veil = Ink.faded(Ink.NIGHT, 0.72f);
            page.setBackground(theme.plate(veil, veil, 1));
        }
        page.pad(theme.gap(10)).add(panel).width(theme.atMost(WIDTH_EMS));
        // Wrapped text knows its height only once it has been given a width.
        page.validate();
        body.invalidateHierarchy();
    }

    protected final void say(Table body, String text, Color colour) {
        Label label = theme.paragraph(text, Fonts.Style.BODY, colour);
        label.setAlignment(Align.center);
        body.add(label).padBottom(theme.gap(6)).row();
    }

    protected final void offer(Table body, String text, Runnable action) {
        body.add(focus.add(Control.button(theme, text, action))).row();
    }
}
