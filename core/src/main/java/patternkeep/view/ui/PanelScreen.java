package patternkeep.view.ui;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import patternkeep.view.art.Colours;

/** A screen with one panel in the middle: a heading, some text and a column of buttons. */
public abstract class PanelScreen extends Screen {
    private static final float WIDTH_EMS = 27;

    protected PanelScreen(GameServices services, String name) {
        super(services, name);
    }

    protected abstract String heading();

    /** Adds rows to the panel, top to bottom. */
    protected abstract void fill(Table body);

    protected Color headingColour() {
        return Colours.GOLD;
    }

    @Override
    protected final void build(Table root) {
        Table body = new Table();
        body.defaults().growX().space(theme.gap(7)).pad(0, theme.gap(4), 0, theme.gap(4));
        fill(body);
        Label heading = theme.centredParagraph(heading(), Fonts.Style.HEADING, headingColour());
        Table panel = theme.panel();
        panel.add(heading).growX().padBottom(theme.gap(10)).row();
        panel.add(createScrollPane(body)).growX();
        if (isDialog()) {
            root.setBackground(theme.background(Colours.withOpacity(Colours.NIGHT, 0.72f)));
        }
        root.pad(theme.gap(10)).add(panel).width(theme.clampedWidth(WIDTH_EMS));
        // Wrapped text knows its height only once it has been given a width.
        root.validate();
        body.invalidateHierarchy();
    }

    protected final void addText(Table body, String text, Color colour) {
        body.add(theme.centredParagraph(text, Fonts.Style.BODY, colour))
                .padBottom(theme.gap(6))
                .row();
    }

    protected final void addButton(Table body, String text, Runnable action) {
        body.add(focus.add(FocusableWidget.button(theme, text, action))).row();
    }

    /** Adds a button that closes this screen before it runs its action. */
    protected final void addClosingButton(Table body, String text, Runnable action) {
        addButton(body, text, () -> {
            screens.close();
            action.run();
        });
    }
}
