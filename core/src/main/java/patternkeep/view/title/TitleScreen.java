package patternkeep.view.title;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.scenes.scene2d.ui.Stack;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.Optional;
import patternkeep.campaign.Campaign;
import patternkeep.campaign.saves.ContinueOffer;
import patternkeep.campaign.saves.PlaySession;
import patternkeep.campaign.saves.SaveLoader;
import patternkeep.input.InputAction;
import patternkeep.level.LevelLoader;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.view.arena.ArenaScreen;
import patternkeep.view.art.Colours;
import patternkeep.view.common.PlayTimeFormat;
import patternkeep.view.lessons.LessonListScreen;
import patternkeep.view.play.PlayScreen;
import patternkeep.view.replay.ReplayListScreen;
import patternkeep.view.settings.SettingsScreen;
import patternkeep.view.ui.FocusableWidget;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.KeyHintBar;
import patternkeep.view.ui.Screen;
import patternkeep.view.usercode.CodeProblemBanner;

/** The title screen, with the main menu. */
public final class TitleScreen extends Screen {
    private final TitleBackground background;
    private final SaveLoader saves;
    private Optional<ContinueOffer> newestSave;

    public TitleScreen(GameServices services) {
        super(services, "title");
        background = new TitleBackground(services);
        saves = new SaveLoader(services.home(), services::showNotice);
        newestSave = saves.findOffer();
    }

    @Override
    protected void build(Table root) {
        // To the left, so that the menu does not hide the bot in the middle of the picture.
        Table column = new Table();
        column.defaults().left();
        int logoScale = Math.max(1, Math.round(services.pixelScaler().scale() - 0.25f));
        column.add(theme.icon("logo", logoScale)).padBottom(theme.gap(8)).row();
        if (theme.isTall()) {
            column.add(theme.label("Fight through a castle. Learn design patterns.", Fonts.Style.BODY, Colours.MIST))
                    .padLeft(theme.gap(16))
                    .padBottom(theme.gap(26))
                    .row();
        }
        Table menu = new Table();
        menu.defaults().width(theme.em(13)).space(theme.gap(8));
        newestSave.ifPresent(save -> menu.add(focus.add(continueButton(save))).row());
        addButton(menu, newestSave.isPresent() ? "New game" : "Play", this::startNewGame);
        addButton(menu, "Levels", () -> screens.open(new LevelSelectScreen(services)));
        addButton(menu, "Learn", () -> screens.open(new LessonListScreen(services)));
        addButton(menu, "Arena", () -> screens.replaceAll(new ArenaScreen(services, services::showTitle)));
        addButton(menu, "Replays", () -> screens.open(new ReplayListScreen(services)));
        addButton(menu, "Settings", () -> screens.open(new SettingsScreen(services)));
        addButton(menu, "Quit", Gdx.app::exit);
        column.add(createScrollPane(menu)).minWidth(theme.em(13) + theme.gap(32));
        KeyHintBar hints = new KeyHintBar(services)
                .with("Move", InputAction.MENU_UP, InputAction.MENU_DOWN)
                .with("Choose", InputAction.MENU_ACCEPT);
        Table left = new Table().left();
        left.add(column).padLeft(services.pixelScaler().area().x + theme.gap(40));
        root.add(new Stack(left, CodeProblemBanner.createLayer(services)))
                .grow()
                .row();
        root.add(hints).growX().pad(theme.gap(14));
    }

    private void addButton(Table menu, String text, Runnable action) {
        menu.add(focus.add(FocusableWidget.button(theme, text, action))).row();
    }

    private FocusableWidget continueButton(ContinueOffer save) {
        FocusableWidget button = FocusableWidget.button(theme, "Continue", () -> resume(save));
        button.row();
        button.add(theme.centredParagraph(describe(save), Fonts.Style.SMALL, Colours.MIST))
                .growX();
        return button;
    }

    private static String describe(ContinueOffer offer) {
        return offer.title() + ", "
                + switch (offer.resumePoint()) {
                    case CUT_OFF -> "interrupted at " + PlayTimeFormat.toSeconds(offer.steps());
                    case QUIT -> "at " + PlayTimeFormat.toSeconds(offer.steps());
                    case RETRY -> offer.hasCheckpoint() ? "from the checkpoint" : "from the start";
                    case WON, NEXT_LEVEL -> "won";
                };
    }

    private void resume(ContinueOffer save) {
        Optional<PlaySession> play = saves.resume(save, Campaign::levelAfter);
        if (play.isPresent()) {
            MapLevelRunner runner = play.get().mapRunner();
            services.log("continued at " + runner.world().ticks() + " with a fighter of level "
                    + runner.player().progress().level());
            boolean midPlay = save.resumePoint() == ContinueOffer.ResumePoint.CUT_OFF
                    || save.resumePoint() == ContinueOffer.ResumePoint.QUIT
                    // With changed classes, the play goes on from a snapshot that may be before the win or the death.
                    || (save.resumePoint() != ContinueOffer.ResumePoint.NEXT_LEVEL
                            && play.get().timeline().currentStep() < save.steps());
            PlayScreen.resume(services, play.get(), midPlay);
        } else {
            // The save was damaged, so offer the next one.
            newestSave = saves.findOffer();
            rebuild();
        }
    }

    @Override
    protected void update(float seconds) {
        background.update(seconds);
    }

    private void startNewGame() {
        screens.replaceAll(PlayScreen.begin(services, LevelLoader.builtIn(1)));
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
