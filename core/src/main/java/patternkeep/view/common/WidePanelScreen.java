package patternkeep.view.common;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.ui.WidgetGroup;
import com.badlogic.gdx.utils.Align;
import java.util.List;
import patternkeep.view.art.Colours;
import patternkeep.view.ui.FocusableWidget;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.Screen;

/** A screen with one wide panel: a heading, a body that scrolls if needed, and buttons that are always visible. */
public abstract class WidePanelScreen extends Screen {
    private final String heading;
    private final float widthEms;

    protected WidePanelScreen(GameServices services, String name, String heading, float widthEms) {
        super(services, name);
        this.heading = heading;
        this.widthEms = widthEms;
    }

    /** Shown to the right of the heading. */
    protected abstract String subtitle();

    protected abstract void fill(Table body);

    protected List<FocusableWidget> buttons() {
        return List.of(FocusableWidget.button(theme, "Back", this::goBack));
    }

    @Override
    protected void build(Table root) {
        boolean tall = theme.isTall();
        Table header = new Table();
        header.add(theme.label(heading, theme.headingStyle(), Colours.GOLD)).padRight(theme.em(0.8f));
        Label subtitle = theme.paragraph(subtitle(), tall ? Fonts.Style.BODY : Fonts.Style.SMALL, Colours.MIST);
        subtitle.setAlignment(Align.right);
        header.add(subtitle).growX();

        Table body = new Table();
        body.defaults().growX().minWidth(0).prefWidth(0).space(theme.gap(10));
        fill(body);

        Table footer = new Table();
        List<FocusableWidget> buttons = buttons();
        buttons.forEach(button -> footer.add(button).growX().space(theme.gap(8)));
        focus.addRow(buttons);

        Table panel = theme.panel().pad(theme.gap(tall ? 18 : 10));
        panel.defaults().growX().minWidth(0).prefWidth(0).space(theme.gap(12));
        panel.add(header).row();
        panel.add(createScrollPane(body)).row();
        panel.add(footer);
        root.pad(theme.gap(10)).add(panel).width(theme.clampedWidth(widthEms));
        // Wrapped text knows its height only once it has been given a width.
        root.validate();
        invalidateAll(panel);
    }

    private static void invalidateAll(Actor actor) {
        if (actor instanceof WidgetGroup group) {
            group.invalidateHierarchy();
            for (int i = 0; i < group.getChildren().size; i++) {
                invalidateAll(group.getChild(i));
            }
        }
    }

    /** How many tiles of this width fit side by side, up to {@code max}. */
    protected final int columnsThatFit(float tileEms, int max) {
        return MathUtils.clamp((theme.clampedWidth(widthEms) - theme.gap(36)) / theme.em(tileEms), 1, max);
    }

    /** Lays out tiles of equal width in rows, and adds the rows to the focus order. */
    protected final Table grid(List<FocusableWidget> tiles, int columns) {
        Table grid = new Table();
        grid.defaults().grow().uniformX().minWidth(0).prefWidth(0).space(theme.gap(8));
        for (int first = 0; first < tiles.size(); first += columns) {
            List<FocusableWidget> row = tiles.subList(first, Math.min(tiles.size(), first + columns));
            row.forEach(grid::add);
            grid.row();
            focus.addRow(row);
        }
        return grid;
    }

    /** In a small window the body scrolls. The text then takes the focus, so that keys can scroll to it. */
    protected final void addText(Table body, String id, Actor text) {
        Table holder = new Table();
        holder.add(text).growX();
        if (theme.fits(widthEms, 38)) {
            body.add(holder).row();
        } else {
            FocusableWidget stop = focus.addKeyboardOnly(new FocusableWidget(theme, id));
            stop.add(holder).growX();
            body.add(stop).row();
        }
    }

    /** Adds labelled numbers in one row if they fit, and otherwise in rows of two. */
    protected final void addFigures(Table body, List<Table> figures) {
        int columns = columnsThatFit(9, figures.size()) >= figures.size() ? figures.size() : 2;
        for (int first = 0; first < figures.size(); first += columns) {
            Table row = new Table();
            figures.subList(first, Math.min(figures.size(), first + columns))
                    .forEach(figure -> row.add(figure).growX().uniformX().top());
            addText(body, "figures " + first, row);
        }
    }

    protected final Table figure(String name, String value) {
        Table figure = new Table();
        figure.add(theme.caption(name)).row();
        figure.add(theme.label(value, theme.headingStyle(), Colours.CHALK)).row();
        return figure;
    }

    /** A button with an icon, a name and a line of detail. */
    protected final FocusableWidget tile(String id, String icon, Label name, String detail) {
        Table text = new Table();
        text.add(name).growX().row();
        text.add(theme.wrappedCaption(detail)).growX();
        FocusableWidget tile = new FocusableWidget(theme, id);
        tile.add(theme.icon(icon)).padRight(theme.gap(10));
        tile.add(text).growX();
        return tile;
    }
}
