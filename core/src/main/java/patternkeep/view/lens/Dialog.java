package patternkeep.view.lens;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Align;
import java.util.List;
import patternkeep.view.art.Ink;
import patternkeep.view.ui.Control;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.Page;
import patternkeep.view.ui.Shell;

/** A choice over the lens: buttons in as many columns as fit, and a sentence about the one that has the focus. */
abstract class Dialog extends Page {
    private static final float WIDTH_EMS = 38;

    final Kit kit;
    private final String heading;

    Dialog(Shell shell, String name, String heading) {
        super(shell, name);
        this.heading = heading;
        kit = new Kit(shell);
    }

    /** Row by row, in two columns. */
    abstract List<Control> choices();

    /** What stands under the choices. */
    String footnote() {
        return focus.current().map(Control::help).orElse("");
    }

    @Override
    protected final void build(Table page) {
        boolean wide = theme.fits(WIDTH_EMS, 0);
        int columns = wide ? 2 : 1;
        Table grid = new Table().pad(0, theme.gap(4), 0, theme.gap(4));
        grid.defaults().grow().uniformX().minWidth(0).prefWidth(0).space(theme.gap(5));
        List<Control> all = choices();
        for (int first = 0; first < all.size(); first += columns) {
            List<Control> row = all.subList(first, Math.min(all.size(), first + columns));
            row.forEach(grid::add);
            grid.row();
            focus.addRow(row);
        }
        grid.add(focus.add(Control.button(theme, "Back", this::back)))
                .uniform(false, false)
                .colspan(columns);
        Label title = theme.paragraph(heading, wide ? Fonts.Style.HEADING : Fonts.Style.BOLD, Ink.GOLD);
        Label note = theme.live(this::footnote, Fonts.Style.SMALL, Ink.MIST);
        title.setAlignment(Align.center);
        note.setAlignment(Align.center);
        note.setWrap(true);
        Table panel = theme.panel().pad(theme.gap(12));
        panel.defaults().growX().space(theme.gap(8));
        panel.add(title).row();
        panel.add(scrolling(grid)).row();
        panel.add(note).height(theme.em(wide ? 2.1f : 3.1f));
        Color veil = Ink.faded(Ink.NIGHT, 0.72f);
        page.setBackground(theme.plate(veil, veil, 1));
        page.pad(theme.gap(10)).add(panel).width(theme.atMost(WIDTH_EMS));
        Kit.settle(page, grid, panel);
    }

    @Override
    protected final boolean isDialog() {
        return true;
    }
}
