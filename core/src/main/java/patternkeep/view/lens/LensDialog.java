package patternkeep.view.lens;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Align;
import java.util.List;
import patternkeep.view.art.Colours;
import patternkeep.view.lens.panes.LensWidgetFactory;
import patternkeep.view.ui.FocusableWidget;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.Screen;

/** A dialog over the lens: buttons in one or two columns, and a sentence about the focused button. */
abstract class LensDialog extends Screen {
    private static final float WIDTH_EMS = 38;

    final LensWidgetFactory widgets;
    private final String heading;

    LensDialog(GameServices services, String name, String heading) {
        super(services, name);
        this.heading = heading;
        widgets = new LensWidgetFactory(services);
    }

    /** Row by row, in two columns. */
    abstract List<FocusableWidget> choices();

    /** An empty button that closes the dialog before it runs its action. */
    final FocusableWidget closingButton(String id, String help, Runnable action) {
        return new FocusableWidget(theme, id).withHelp(help).onAccept(() -> {
            services.screens().close();
            action.run();
        });
    }

    /** The text under the buttons. */
    String footnote() {
        return focus.current().map(FocusableWidget::help).orElse("");
    }

    @Override
    protected final void build(Table root) {
        boolean wide = theme.fits(WIDTH_EMS, 0);
        int columns = wide ? 2 : 1;
        Table grid = new Table().pad(0, theme.gap(4), 0, theme.gap(4));
        grid.defaults().grow().uniformX().minWidth(0).prefWidth(0).space(theme.gap(5));
        List<FocusableWidget> all = choices();
        for (int first = 0; first < all.size(); first += columns) {
            List<FocusableWidget> row = all.subList(first, Math.min(all.size(), first + columns));
            row.forEach(grid::add);
            grid.row();
            focus.addRow(row);
        }
        FocusableWidget back = focus.add(FocusableWidget.button(theme, "Back", this::goBack));
        grid.add(back).uniform(false, false).colspan(columns);
        Label title = widgets.centredParagraph(heading, wide ? Fonts.Style.HEADING : Fonts.Style.BOLD, Colours.GOLD);
        Label note = theme.liveLabel(this::footnote, Fonts.Style.SMALL, Colours.MIST);

        note.setAlignment(Align.center);
        note.setWrap(true);
        Table panel = theme.panel().pad(theme.gap(12));
        panel.defaults().growX().space(theme.gap(8));
        panel.add(title).row();
        panel.add(createScrollPane(grid)).row();
        panel.add(note).height(theme.em(wide ? 2.1f : 3.1f));
        Color veil = Colours.withOpacity(Colours.NIGHT, 0.72f);
        root.setBackground(theme.background(veil, veil, 1));
        root.pad(theme.gap(10)).add(panel).width(theme.clampedWidth(WIDTH_EMS));
        LensWidgetFactory.layOutWrappedText(root, grid, panel);
    }

    @Override
    protected final boolean isDialog() {
        return true;
    }
}
