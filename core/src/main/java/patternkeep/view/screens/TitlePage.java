package patternkeep.view.screens;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.scenes.scene2d.ui.Image;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Scaling;
import java.util.Optional;
import patternkeep.rules.commands.Action;
import patternkeep.tools.levels.Levels;
import patternkeep.view.art.Ink;
import patternkeep.view.lessons.MapPage;
import patternkeep.view.settings.SettingsPage;
import patternkeep.view.ui.Control;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.Hints;
import patternkeep.view.ui.Page;
import patternkeep.view.ui.Shell;

/** The first screen. */
final class TitlePage extends Page {
    private final Attraction attraction;
    private final ContinueButton continuing;

    TitlePage(Shell shell) {
        super(shell, "title");
        attraction = new Attraction(shell);
        continuing = new ContinueButton(shell, this::rebuild);
    }

    @Override
    protected void build(Table page) {
        // To the left, so that the menu does not hide the bot in the middle of the picture.
        Table column = new Table();
        column.defaults().left();
        int logoScale = Math.max(1, Math.round(shell.screen().scale() - 0.25f));
        column.add(new Image(theme.picture("logo", logoScale), Scaling.none))
                .padBottom(theme.gap(8))
                .row();
        if (theme.fits(0, 24)) {
            column.add(theme.label("Storm the haunted keep.", Fonts.Style.BODY, Ink.MIST))
                    .padLeft(theme.gap(16))
                    .padBottom(theme.gap(26))
                    .row();
        }
        Table menu = new Table();
        menu.defaults().width(theme.em(13)).space(theme.gap(8));
        Optional<Control> resume = continuing.control();
        resume.ifPresent(button -> menu.add(focus.add(button)).row());
        menu.add(focus.add(Control.button(theme, resume.isPresent() ? "New game" : "Play", this::play)))
                .row();
        menu.add(focus.add(Control.button(theme, "Levels", () -> shell.pages().open(new LevelsPage(shell)))))
                .row();
        menu.add(focus.add(Control.button(theme, "Learn", () -> shell.pages().open(new MapPage(shell)))))
                .row();
        menu.add(focus.add(Control.button(theme, "Arena", () -> shell.pages().replaceAll(new ArenaPage(shell)))))
                .row();
        menu.add(focus.add(Control.button(theme, "Replays", () -> shell.pages().open(new ShelfPage(shell)))))
                .row();
        menu.add(focus.add(Control.button(theme, "Settings", () -> shell.pages().open(new SettingsPage(shell)))))
                .row();
        menu.add(focus.add(Control.button(theme, "Quit", Gdx.app::exit)));
        column.add(scrolling(menu)).minWidth(theme.em(13) + theme.gap(32));
        Hints hints =
                new Hints(shell).with("Move", Action.MENU_UP, Action.MENU_DOWN).with("Choose", Action.MENU_ACCEPT);
        page.add(column)
                .expand()
                .left()
                .padLeft(shell.screen().area().x + theme.gap(40))
                .row();
        page.add(hints).growX().pad(theme.gap(14));
    }

    @Override
    protected void update(float seconds) {
        attraction.update(seconds);
    }

    private void play() {
        shell.pages().replaceAll(PlayPage.begin(shell, Levels.builtIn(1)));
    }

    @Override
    protected void back() {
        // There is nothing behind the title, and a stray press should not end the game.
    }

    @Override
    protected void drawBehind(boolean covered) {
        shell.speaker().loop("music-title");
        attraction.draw(covered);
    }

    @Override
    public void dispose() {
        attraction.dispose();
    }
}
