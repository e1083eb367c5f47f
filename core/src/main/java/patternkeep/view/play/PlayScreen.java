package patternkeep.view.play;

import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Stack;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Disposable;
import java.util.List;
import java.util.Optional;
import patternkeep.campaign.Campaign;
import patternkeep.campaign.saves.PlaySession;
import patternkeep.campaign.summary.BestMomentOfPlay;
import patternkeep.input.InputAction;
import patternkeep.input.InputContext;
import patternkeep.input.KeyOrButton;
import patternkeep.level.Level;
import patternkeep.level.MapFileWatcher;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.rules.levelscripts.LevelOutcome;
import patternkeep.rules.physics.Body;
import patternkeep.usercode.CompiledUserCode;
import patternkeep.usercode.runtime.UserCodeException;
import patternkeep.view.art.CrosshairCursor;
import patternkeep.view.common.PlayerCommandCollector;
import patternkeep.view.console.DropDownConsole;
import patternkeep.view.hud.LevelPresenter;
import patternkeep.view.hud.SignTextBanner;
import patternkeep.view.lens.LensController;
import patternkeep.view.lessons.LessonScreen;
import patternkeep.view.ui.FocusableWidget;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.Screen;
import patternkeep.view.usercode.CodeProblemBanner;
import patternkeep.view.usercode.UserCodeHost;

/** The screen on which a level is played. Input becomes commands, and observers show and play what they cause. */
public final class PlayScreen extends Screen implements UserCodeHost {
    private final PlaySession session;
    private final LevelPresenter presenter;
    private final PlayerCommandCollector commands;
    private final RewindController rewinder;
    private final GameplayLoop loop;
    private final RewindEffect rewindEffect;
    private final CrosshairCursor crosshair;
    private final DropDownConsole console;
    private final LensController lens;
    private final Optional<EditedMapReloader> mapReloader;
    private final LevelTitleBanner titleBanner;
    private final FailureRecovery recovery;
    private final LevelSwitcher switcher;

    PlayScreen(GameServices services, PlaySession session, Optional<EditedMapReloader> mapReloader) {
        super(services, "play");
        services.crashTracker().track(session);
        this.session = session;
        this.mapReloader = mapReloader;
        switcher = new LevelSwitcher(services, session, mapReloader);
        titleBanner = new LevelTitleBanner(theme, level());
        presenter = new LevelPresenter(services, level(), mapRunner());
        commands = new PlayerCommandCollector(services, mapRunner());
        rewinder = new RewindController(session.timeline());
        loop = new GameplayLoop(
                services,
                session,
                presenter,
                commands,
                rewinder,
                tick -> console().showOutputOf(tick));
        rewindEffect = new RewindEffect(services, rewinder);
        crosshair = new CrosshairCursor(services.sprites());
        console = new DropDownConsole(
                services,
                mapRunner(),
                commands.controls(),
                loop::advance,
                loop::recordOutsideChange,
                (failure, line) -> recovery().showConsoleFailure(failure, line));
        lens = new LensController(
                services,
                level(),
                mapRunner(),
                session.timeline(),
                this::stopInputAndRewind,
                Optional.of((whatIf, change) -> recovery().continueFromWhatIf(whatIf, change)),
                LessonScreen::openOverTheLens);
        recovery = new FailureRecovery(services, this, session, lens);
    }

    public static PlayScreen begin(GameServices services, Level level) {
        return begin(services, level, Optional.empty());
    }

    /** Plays a map file, and reloads it each time it is saved. */
    public static PlayScreen begin(GameServices services, Level level, MapFileWatcher map) {
        return begin(services, level, Optional.of(new EditedMapReloader(services, map)));
    }

    private static PlayScreen begin(GameServices services, Level level, Optional<EditedMapReloader> mapReloader) {
        MapLevelRunner runner = new MapLevelRunner(level.plan(), randomSeed());
        PlaySession session = PlaySession.begin(services.home(), level, runner, services::showNotice);
        return new PlayScreen(services, session, mapReloader);
    }

    static long randomSeed() {
        return MathUtils.random.nextLong();
    }

    /** A save may be from the middle of a fight, so it can start paused. */
    public static void resume(GameServices services, PlaySession session, boolean paused) {
        PlayScreen screen = new PlayScreen(services, session, Optional.empty());
        services.screens().replaceAll(screen);
        screen.commands.releaseAll();
        if (paused) {
            screen.onInputLost();
        }
    }

    @Override
    protected void build(Table root) {
        root.pad(theme.gap(10));
        if (console.isOpen()) {
            // The console covers the top. With large text, there is no space left for the HUD.
            Actor hud = theme.fits(0, 32) ? presenter.hud().rebuild() : null;
            root.add(hud).growX().expandY().bottom();
            return;
        }
        FocusableWidget pause =
                new FocusableWidget(theme, "pause").onAccept(this::onInputLost).clickable();
        pause.add(theme.caption("II"));
        float corner = pause.getPrefWidth() + theme.gap(8);
        Table message = rewinder.isRunning()
                ? rewindEffect.createMeter()
                : new SignTextBanner(services, level().scenery().signs(), this::playerBody, 2 * corner);
        Table footer = new Table();
        footer.add(message).expandX().padLeft(corner);
        footer.add(pause).bottom();
        root.add(presenter.hud().rebuild()).growX().row();
        Stack middle = new Stack(
                lens.overlay(),
                titleBanner.build(),
                console.createOutputOverlay(),
                CodeProblemBanner.createLayer(services));
        root.add(middle).grow().minSize(0).prefSize(0).padTop(theme.gap(6)).row();
        root.add(footer).growX();
    }

    @Override
    protected void update(float seconds) {
        if (lens.update(seconds)) {
            return;
        }
        titleBanner.update(seconds);
        console.update(seconds);
        boolean wasRewinding = rewinder.isRunning();
        loop.update(seconds);
        if (rewinder.isRunning() != wasRewinding) {
            rebuild();
        }
        if (loop.isOver() && loop.outcome() == LevelOutcome.LOST) {
            commands.releaseAll();
            screens.open(new DeathScreen(services, this));
        } else if (loop.isOver() && session.tracker().isReady()) {
            commands.releaseAll();
            // So that the win is kept if the game is killed now, and a class is edited before Continue.
            session.timeline().takeKeyframe();
            screens.open(new VictoryScreen(services, this, session.tracker().summary()));
        }
    }

    /** Switching to the map editor pauses the game, so reloading must also work under the pause and death screens. */
    @Override
    protected void updateBackground(Screen top) {
        if (mapReloader.isPresent() && (top.equals(this) || top instanceof PauseScreen || top instanceof DeathScreen)) {
            mapReloader.get().takeEditedLevel().ifPresent(edited -> reload(edited, !top.equals(this)));
        }
    }

    private void reload(Level edited, boolean paused) {
        PlayScreen next = switcher.switchTo(edited, Campaign.runnerAfterMapEdit(edited, mapRunner(), randomSeed()));
        next.titleBanner.setLineAbove("Reloaded");
        services.log("reloaded at x " + next.playerBody().x());
        if (paused) {
            screens.open(new PauseScreen(services, next, "Reloaded"));
        }
    }

    @Override
    protected boolean paintsEveryPixel() {
        return services.pixelScaler().fillsWindow() && !console.isOpen();
    }

    @Override
    protected void drawBackground(boolean covered) {
        presenter.soundtrack().keepPlaying();
        float blend = covered ? 1 : loop.blend();
        boolean dimmed = covered && !console.isOpen();
        TextureRegion picture = rewindEffect.apply(presenter.scene().draw(blend));
        services.batch().getTransformMatrix().setToTranslation(0, -console.worldOffset(presenter.scene()), 0);
        services.pixelScaler().draw(picture, dimmed ? 0.5f : 1);
        crosshair.setVisible(!covered);
        if (!dimmed) {
            presenter.drawLabels(blend);
            console.drawNames(presenter.scene());
        }
        services.batch().getTransformMatrix().idt();
    }

    @Override
    protected InputContext inputContext() {
        return InputContext.PLAY;
    }

    @Override
    protected boolean onPress(KeyOrButton input) {
        switch (services.bindings().actionOf(InputContext.PLAY, input)) {
            case PAUSE -> onInputLost();
            case REWIND -> loop.rewindWhileHeld(input);
            case CONSOLE -> openConsole();
            case LENS -> openLens();
            default -> {
                if (rewinder.isRunning() || !console.runMacroBoundTo(input)) {
                    commands.press(input);
                }
            }
        }
        return true;
    }

    @Override
    protected void onRelease(KeyOrButton input) {
        rewinder.release(input);
        commands.release(input);
    }

    @Override
    protected void onInputLost() {
        stopInputAndRewind();
        if (loop.outcome() == LevelOutcome.PLAYING) {
            screens.open(new PauseScreen(services, this, "Paused"));
        }
    }

    void openConsole() {
        stopInputAndRewind();
        console.open();
    }

    void openLens() {
        lens.open();
    }

    void openLensOn(BestMomentOfPlay moment) {
        lens.openOn(moment.history(), moment::eventIn);
    }

    /** Call it before opening a screen over the game. */
    void stopInputAndRewind() {
        commands.releaseAll();
        loop.finishRewind();
        rebuild();
    }

    /** For the pause menu. It runs the same command that the key and the gamepad button send. */
    void swapFireModes() {
        commands.execute(InputAction.SWAP_MODES.onPress());
        session.recordChange(InputAction.SWAP_MODES.id());
    }

    @Override
    public List<String> replaceCode(CompiledUserCode next) {
        return session.replaceCode(next);
    }

    @Override
    public void showReplacedWorld() {
        lens.onCodeReplaced();
        console.onCodeReplaced();
        loop.showReplacedWorld();
    }

    @Override
    public void showFailure(UserCodeException failure) {
        recovery.showFailure(failure);
    }

    private FailureRecovery recovery() {
        return recovery;
    }

    DropDownConsole console() {
        return console;
    }

    boolean isInView(Creature creature) {
        return presenter.scene().sees(creature, 0);
    }

    private Body playerBody() {
        return mapRunner().player().body();
    }

    GameplayLoop loop() {
        return loop;
    }

    MapLevelRunner mapRunner() {
        return session.mapRunner();
    }

    Level level() {
        return session.level();
    }

    LevelSwitcher switcher() {
        return switcher;
    }

    @Override
    public void dispose() {
        session.close();
        List.of(crosshair, rewindEffect, presenter, lens).forEach(Disposable::dispose);
    }
}
