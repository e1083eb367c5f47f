package patternkeep.view.screens;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.ui.WidgetGroup;
import com.badlogic.gdx.utils.Align;
import java.util.List;
import patternkeep.view.art.Ink;
import patternkeep.view.ui.Control;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.Page;
import patternkeep.view.ui.Shell;

/** A wide panel in the middle: a heading, a body that scrolls if it must, and buttons that are always in view. */
abstract class Sheet extends Page {
    private final float widthEms;

    Sheet(Shell shell, String name, float widthEms) {
        super(shell, name);
        this.widthEms = widthEms;
    }

    abstract String heading();

    /** Stands beside the heading, or under it in a narrow window. */
    abstract String aside();

    abstract void fill(Table body);

    abstract List<Control> buttons();

    @Override
    protected void build(Table page) {
        boolean tall = theme.fits(0, 24);
        Table head = new Table();
        head.add(theme.label(heading(), tall ? Fonts.Style.HEADING : Fonts.Style.BOLD, Ink.GOLD))
                .padRight(theme.em(0.8f));
        Label aside = theme.paragraph(aside(), tall ? Fonts.Style.BODY : Fonts.Style.SMALL, Ink.MIST);
        aside.setAlignment(Align.right);
        head.add(aside).growX();

        Table body = new Table();
        body.defaults().growX().minWidth(0).prefWidth(0).space(theme.gap(10));
        fill(body);

        Table foot = new Table();
        List<Control> buttons = buttons();
        buttons.forEach(button -> foot.add(button).growX().space(theme.gap(8)));
        focus.addRow(buttons);

        Table panel = theme.panel().pad(theme.gap(tall ? 18 : 10));
        panel.defaults().growX().minWidth(0).prefWidth(0).space(theme.gap(12));
        panel.add(head).row();
        panel.add(scrolling(body)).row();
        panel.add(foot);
        page.pad(theme.gap(10)).add(panel).width(theme.atMost(widthEms));
        // Wrapped text knows its height only once it has been given a width.
        page.validate();
        forgetSizes(panel);
    }

    private static void forgetSizes(Actor actor) {
        if (actor instanceof WidgetGroup group) {
            group.invalidateHierarchy();
            for (int i = 0; i < group.getChildren().size; i++) {
                forgetSizes(group.getChild(i));
            }
        }
    }

    /** How many tiles of this width fit side by side, up to {@code most}. */
    final int columns(float tileEms, int most) {
        return MathUtils.clamp((theme.atMost(widthEms) - theme.gap(36)) / theme.em(tileEms), 1, most);
    }

    /** Tiles of one width, in rows that the focus follows. */
    final Table grid(List<Control> tiles, int columns) {
        Table grid = new Table();
        grid.defaults().grow().uniformX().minWidth(0).prefWidth(0).space(theme.gap(8));
        for (int first = 0; first < tiles.size(); first += columns) {
            List<Control> row = tiles.subList(first, Math.min(tiles.size(), first + columns));
            row.forEach(grid::add);
            grid.row();
            focus.addRow(row);
        }
        return grid;
    }

    /** Something to read. In a window so small that the body scrolls, the keys stop on it to bring it into view. */
    final Table passage(String id, Table content) {
        if (theme.fits(widthEms, 38)) {
            return content;
        }
        Control stop = new Control(theme, id);
        stop.add(content).growX();
        return focus.addForKeys(stop);
    }

    /** Numbers with their names, side by side as far as they fit. */
    final void figures(Table body, List<Table> figures) {
        int columns = columns(9, figures.size()) >= figures.size() ? figures.size() : 2;
        for (int first = 0; first < figures.size(); first += columns) {
            Table row = new Table();
            figures.subList(first, Math.min(figures.size(), first + columns))
                    .forEach(figure -> row.add(figure).growX().uniformX().top());
            body.add(passage("figures " + first, row)).row();
        }
    }

    final Table figure(String name, String value) {
        Table figure = new Table();
        figure.add(theme.label(name, Fonts.Style.SMALL, Ink.MIST)).row();
        figure.add(theme.label(value, theme.fits(0, 24) ? Fonts.Style.HEADING : Fonts.Style.BOLD, Ink.CHALK))
                .row();
        return figure;
    }

    /** A button with an icon, a name and a line under it. */
    final Control tile(String id, String icon, Label name, String detail) {
        Table words = new Table();
        words.add(name).growX().row();
        words.add(theme.paragraph(detail, Fonts.Style.SMALL, Ink.MIST)).growX();
        Control tile = new Control(theme, id);
        tile.add(theme.icon(icon)).padRight(theme.gap(10));
        tile.add(words).growX();
        return tile;
    }
}
