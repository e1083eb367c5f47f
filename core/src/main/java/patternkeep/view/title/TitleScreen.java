package patternkeep.view.title;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.scenes.scene2d.ui.Image;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Scaling;
import java.util.Optional;
import patternkeep.input.InputAction;
import patternkeep.level.LevelLoader;
import patternkeep.view.arena.ArenaScreen;
import patternkeep.view.art.Colours;
import patternkeep.view.lessons.LessonListScreen;
import patternkeep.view.play.PlayScreen;
import patternkeep.view.replay.ReplayListScreen;
import patternkeep.view.settings.SettingsScreen;
import patternkeep.view.ui.FocusableWidget;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.KeyHintBar;
import patternkeep.view.ui.Screen;
import patternkeep.view.ui.ScreenStack;

/** The title screen, with the main menu. */
public final class TitleScreen extends Screen {
    private final TitleBackground background;
    private final ContinueButton continueButton;

    public TitleScreen(GameServices services) {
        super(services, "title");
        background = new TitleBackground(services);
        continueButton = new ContinueButton(services, this::rebuild);
    }

    /** Returns an action that replaces all screens with the title. Other screens use it, to avoid a package cycle. */
    public static Runnable opener(GameServices services) {
        return () -> services.screens().replaceAll(new TitleScreen(services));
    }

    @Override
    protected void build(Table root) {
        // To the left, so that the menu does not hide the bot in the middle of the picture.
        Table column = new Table();
        column.defaults().left();
        int logoScale = Math.max(1, Math.round(services.pixelScaler().scale() - 0.25f));
        column.add(new Image(theme.picture("logo", logoScale), Scaling.none))
                .padBottom(theme.gap(8))
                .row();
        if (theme.fits(0, 24)) {
            column.add(theme.label("Storm the haunted keep.", Fonts.Style.BODY, Colours.MIST))
                    .padLeft(theme.gap(16))
                    .padBottom(theme.gap(26))
                    .row();
        }
        Table menu = new Table();
        menu.defaults().width(theme.em(13)).space(theme.gap(8));
        Optional<FocusableWidget> resume = continueButton.control();
        resume.ifPresent(button -> menu.add(focus.add(button)).row());
        ScreenStack screens = services.screens();
        addButton(menu, resume.isPresent() ? "New game" : "Play", this::startNewGame);
        addButton(menu, "Levels", () -> screens.open(new LevelSelectScreen(services)));
        addButton(menu, "Learn", () -> screens.open(new LessonListScreen(services)));
        addButton(menu, "Arena", () -> screens.replaceAll(new ArenaScreen(services, opener(services))));
        addButton(menu, "Replays", () -> screens.open(new ReplayListScreen(services, opener(services))));
        addButton(menu, "Settings", () -> screens.open(new SettingsScreen(services)));
        addButton(menu, "Quit", Gdx.app::exit);
        column.add(createScrollPane(menu)).minWidth(theme.em(13) + theme.gap(32));
        KeyHintBar hints = new KeyHintBar(services)
                .with("Move", InputAction.MENU_UP, InputAction.MENU_DOWN)
                .with("Choose", InputAction.MENU_ACCEPT);
        root.add(column)
                .expand()
                .left()
                .padLeft(services.pixelScaler().area().x + theme.gap(40))
                .row();
        root.add(hints).growX().pad(theme.gap(14));
    }

    private void addButton(Table menu, String text, Runnable action) {
        menu.add(focus.add(FocusableWidget.button(theme, text, action))).row();
    }

    @Override
    protected void update(float seconds) {
        background.update(seconds);
    }

    private void startNewGame() {
        services.screens().replaceAll(PlayScreen.begin(services, LevelLoader.builtIn(1), opener(services)));
    }

    @Override
    protected void goBack() {
        // Does nothing, so that an accidental press does not quit the game.
    }

    @Override
    protected void drawBackground(boolean covered) {
        services.speaker().keepMusicPlaying("music-title");
        background.draw(covered);
    }

    @Override
    public void dispose() {
        background.dispose();
    }
}
