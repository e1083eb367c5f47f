package patternkeep.view.lessons;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.List;
import patternkeep.rules.commands.Action;
import patternkeep.rules.commands.Input;
import patternkeep.tools.lessons.Excerpt;
import patternkeep.view.art.Ink;
import patternkeep.view.lens.Kit;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.Page;
import patternkeep.view.ui.Shell;

/** One class, whole. */
final class SourcePage extends Page {
    private static final int ROWS_A_STEP = 3;

    private final ListingPane listing;

    SourcePage(Shell shell, Excerpt source) {
        super(shell, "lesson-source");
        listing = new ListingPane(shell, List.of(source));
    }

    @Override
    protected void build(Table page) {
        Kit kit = new Kit(shell);
        Table bar = kit.titleBar();
        Kit.addLine(bar, theme.label(listing.title(), Fonts.Style.BOLD, Ink.CHALK));
        Table foot = new Table();
        foot.defaults().space(theme.gap(6));
        foot.add(
                kit.button("Up", Action.MENU_UP, this::act),
                kit.button("Down", Action.MENU_DOWN, this::act),
                kit.button("Close", Action.MENU_BACK, this::act));
        kit.cover(page);
        page.add(kit.framed(bar, listing)).width(theme.atMost(66)).growY().row();
        page.add(foot);
    }

    @Override
    protected boolean takePress(Input input) {
        int notches = LessonPage.notchesOf(input);
        listing.scroll(notches * ROWS_A_STEP);
        return notches != 0;
    }

    @Override
    protected void act(Action action) {
        switch (action) {
            case MENU_UP, MENU_LEFT -> listing.scroll(-ROWS_A_STEP);
            case MENU_DOWN, MENU_RIGHT -> listing.scroll(ROWS_A_STEP);
            case MENU_ACCEPT, MENU_BACK -> back();
            default -> {}
        }
    }
}
