package patternkeep.view.screens;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.scenes.scene2d.ui.Image;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Scaling;
import patternkeep.rules.commands.Action;
import patternkeep.tools.levels.Levels;
import patternkeep.view.art.Ink;
import patternkeep.view.art.Sprites;
import patternkeep.view.settings.SettingsPage;
import patternkeep.view.ui.Control;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.Hints;
import patternkeep.view.ui.Page;
import patternkeep.view.ui.Shell;

/** The first screen. */
public final class TitlePage extends Page {
    private final TextureRegion picture = new TextureRegion(new Texture(Sprites.file("title.png")));

    public TitlePage(Shell shell) {
        super(shell, "title");
    }

    @Override
    protected void build(Table page) {
        Table menu = new Table();
        int logoScale = Math.max(1, Math.round(shell.screen().scale() - 0.25f));
        menu.add(new Image(theme.picture("logo", logoScale), Scaling.none)).row();
        menu.add(theme.label("Storm the haunted keep.", Fonts.Style.BODY, Ink.MIST))
                .padBottom(theme.gap(26))
                .row();
        menu.defaults().width(theme.em(12)).space(theme.gap(8));
        menu.add(focus.add(Control.button(theme, "Play", this::play))).row();
        menu.add(focus.add(Control.button(theme, "Settings", () -> shell.pages().open(new SettingsPage(shell)))))
                .row();
        menu.add(focus.add(Control.button(theme, "Quit", Gdx.app::exit)));
        Hints hints =
                new Hints(shell).with("Move", Action.MENU_UP, Action.MENU_DOWN).with("Choose", Action.MENU_ACCEPT);
        page.add(menu)
                .expand()
                .left()
                .padLeft(shell.screen().area().x + theme.gap(40))
                .row();
        page.add(hints).growX().pad(theme.gap(14));
    }

    private void play() {
        shell.pages().replaceAll(PlayPage.of(shell, Levels.open("1")));
    }

    @Override
    protected void back() {
        // There is nothing behind the title, and a stray press should not end the game.
    }

    @Override
    protected void drawBehind(boolean covered) {
        shell.speaker().loop("music-title");
        shell.screen().show(picture, covered ? 0.5f : 1);
    }

    @Override
    public void dispose() {
        picture.getTexture().dispose();
    }
}
