package patternkeep.view.lessons;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.List;
import patternkeep.input.InputAction;
import patternkeep.input.KeyOrButton;
import patternkeep.learn.lessons.source.SourceExcerpt;
import patternkeep.view.art.Colours;
import patternkeep.view.lens.panes.LensWidgetFactory;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.Screen;

/** Shows the whole source of one class. */
final class ClassSourceScreen extends Screen {
    private static final int ROWS_PER_SCROLL = 3;

    private final LessonSourcePane listing;

    ClassSourceScreen(GameServices services, SourceExcerpt source) {
        super(services, "lesson-source");
        listing = new LessonSourcePane(services, List.of(source));
    }

    @Override
    protected void build(Table root) {
        LensWidgetFactory widgets = new LensWidgetFactory(services);
        Table bar = widgets.titleBar();
        LensWidgetFactory.addLine(bar, theme.bold(listing.title(), Colours.CHALK));
        Table footer = new Table();
        footer.defaults().space(theme.gap(6));
        footer.add(
                widgets.button("Up", InputAction.MENU_UP, this::onAction),
                widgets.button("Down", InputAction.MENU_DOWN, this::onAction),
                widgets.button("Close", InputAction.MENU_BACK, this::onAction));
        widgets.coverGame(root);
        root.add(widgets.framed(bar, listing))
                .width(theme.clampedWidth(66))
                .growY()
                .row();
        root.add(footer);
    }

    @Override
    protected boolean onPress(KeyOrButton input) {
        int notches = LessonScreen.wheelNotchesOf(input);
        listing.scroll(notches * ROWS_PER_SCROLL);
        return notches != 0;
    }

    @Override
    protected void onAction(InputAction action) {
        switch (action) {
            case MENU_UP, MENU_LEFT -> listing.scroll(-ROWS_PER_SCROLL);
            case MENU_DOWN, MENU_RIGHT -> listing.scroll(ROWS_PER_SCROLL);
            case MENU_ACCEPT, MENU_BACK -> goBack();
            default -> {}
        }
    }
}
