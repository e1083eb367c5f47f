package patternkeep.view.ui;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.scenes.scene2d.Stage;
import com.badlogic.gdx.scenes.scene2d.Touchable;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.viewport.ScreenViewport;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import patternkeep.campaign.HighScoreFile;
import patternkeep.crash.CrashContextTracker;
import patternkeep.input.InputAction;
import patternkeep.input.InputBindings;
import patternkeep.learn.lessons.LessonServices;
import patternkeep.lens.Lens;
import patternkeep.script.ConsoleLineHistory;
import patternkeep.script.MacroFile;
import patternkeep.script.runtime.MacroLibrary;
import patternkeep.settings.NumberSetting;
import patternkeep.settings.Settings;
import patternkeep.settings.SettingsFile;
import patternkeep.usercode.LoadedUserCode;
import patternkeep.view.art.Colours;
import patternkeep.view.art.FrameToWindowScaler;
import patternkeep.view.art.SpriteAtlas;
import patternkeep.view.audio.Speaker;
import patternkeep.view.input.ButtonPrompts;
import patternkeep.view.input.GamepadListener;
import patternkeep.view.input.InputDisplayNames;
import patternkeep.view.input.KeyboardLayout;

/** The objects that all screens share, such as the theme, the speaker, the settings and the screen stack. */
public final class GameServices implements Disposable {
    /** A log that discards every line. */
    public static final Consumer<String> NO_LOG = line -> {};

    /** No event reports a change of keyboard layout, so key hints check for one this often. */
    private static final int FRAMES_BETWEEN_LAYOUT_CHECKS = 120;

    private final SpriteBatch batch = new SpriteBatch(4000);
    private final SpriteAtlas sprites = new SpriteAtlas();
    private final UiTheme theme = new UiTheme(sprites);
    private final FrameToWindowScaler pixelScaler = new FrameToWindowScaler(batch);
    private final Stage stage = new Stage(new ScreenViewport(), batch);
    private final Table noticeHolder = new Table();
    private final SettingsFile settings;
    private final Speaker speaker;
    private final NoticeBanner notices;
    private final Consumer<String> log;
    private final boolean logging;
    private final ScreenStack screens;
    private final ButtonPrompts prompts;
    private final InputRouter router;
    private final GamepadListener gamepads;
    private final Path home;
    private final MacroLibrary macros;
    private final HighScoreFile records;
    private final ConsoleLineHistory consoleHistory = new ConsoleLineHistory();
    private final Lens lens = new Lens();
    private final CrashContextTracker crashTracker = new CrashContextTracker();
    private final Function<GameServices, Screen> titleScreen;
    private LoadedUserCode userCode;
    private InputBindings bindings;
    private @Nullable LessonServices lessons;

    public GameServices(
            SettingsFile settings,
            LoadedUserCode userCode,
            Speaker speaker,
            KeyboardLayout layout,
            NoticeBanner notices,
            Consumer<String> log,
            Function<GameServices, Screen> titleScreen) {
        this.settings = settings;
        this.home = userCode.locations().home();
        this.userCode = userCode;
        this.titleScreen = titleScreen;
        this.macros = MacroFile.openLibrary(home, notices);
        this.records = new HighScoreFile(home, notices);
        this.speaker = speaker;
        this.notices = notices;
        this.log = crashTracker.andThen(log);
        this.logging = !log.equals(NO_LOG);
        bindings = settings.current().controls().bindings();
        screens = new ScreenStack(stage, this.log);
        prompts = new ButtonPrompts(this::bindings, new InputDisplayNames(layout, theme.fonts()::canDraw));
        router = new InputRouter(stage, this, layout);
        gamepads = new GamepadListener(router, settings::current);
        noticeHolder.setFillParent(true);
        noticeHolder.setTouchable(Touchable.disabled);
        stage.addActor(noticeHolder);
        fitWindow();
    }

    public void renderFrame(float seconds) {
        notices.update(seconds, noticeHolder, this, fitWindow());
        router.update(seconds);
        screens.renderFrame(seconds);
    }

    private boolean fitWindow() {
        int width = Gdx.graphics.getWidth();
        int height = Gdx.graphics.getHeight();
        boolean changed = theme.fit(width, height, settings().get(NumberSetting.TEXT_SIZE));
        if (changed) {
            pixelScaler.fitToWindow(width, height);
            stage.getViewport().update(width, height, true);
            screens.rebuildAll();
            log.accept("window " + width + "x" + height);
        }
        return changed;
    }

    /** Replaces all screens with the title. The title screen is passed in, because its package uses most others. */
    public void showTitle() {
        screens.replaceAll(titleScreen.apply(this));
    }

    public Settings settings() {
        return settings.current();
    }

    /** The change takes effect at once, and is saved in the background. */
    public void changeSettings(UnaryOperator<Settings> change) {
        Settings before = settings();
        Settings after = change.apply(before);
        if (!after.equals(before)) {
            settings.update(after);
        }
        if (!after.controls().equals(before.controls())) {
            bindings = after.controls().bindings();
            screens.rebuildAll();
        }
    }

    public InputBindings bindings() {
        return bindings;
    }

    /** A small picture of a key that shows the action's input, on the device that the player used last. */
    public Table keyCap(InputAction action) {
        Table cap = new Table().background(theme.background(Colours.MIST, Colours.CHALK, 1));
        Supplier<String> name = () -> prompts.inputNameFor(action);
        cap.add(theme.liveLabel(this::promptsVersion, name, Fonts.Style.SMALL, Colours.NIGHT))
                .pad(theme.gap(1), theme.em(0.35f), theme.gap(1), theme.em(0.35f));
        return cap;
    }

    /** Changes with the active device, and at each check of the layout. */
    @SuppressWarnings("EnumOrdinal") // The number is only compared with its previous value.
    private long promptsVersion() {
        long frame = Gdx.graphics.getFrameId();
        long frameOfLastCheck = frame - frame % FRAMES_BETWEEN_LAYOUT_CHECKS;
        return frameOfLastCheck + prompts.activeDevice().ordinal();
    }

    /** Check this before building a log line on every tick. */
    public boolean isLogging() {
        return logging;
    }

    public void log(String line) {
        log.accept(line);
    }

    /** Shows a notice at the top of the window. Any thread may call it. */
    public void showNotice(String notice) {
        notices.accept(notice);
    }

    /** For news that matters only for a moment. Call it on the game's thread. */
    public void showShortNotice(String notice) {
        notices.showShort(notice);
    }

    /** Removes a notice that is no longer true. */
    public void withdrawNotice(String notice) {
        notices.withdraw(notice);
    }

    /** The per-user folder. */
    public Path home() {
        return home;
    }

    /** The user's own classes, as they were last loaded. A replay or an exercise may have installed others. */
    public LoadedUserCode userCode() {
        return userCode;
    }

    public void setUserCode(LoadedUserCode reloaded) {
        userCode = reloaded;
    }

    /** Created on first use, so that the game starts faster. */
    public LessonServices lessons() {
        if (lessons == null) {
            lessons = LessonServices.create(home, notices);
        }
        return lessons;
    }

    public HighScoreFile records() {
        return records;
    }

    public MacroLibrary macros() {
        return macros;
    }

    /** The lines typed into the console. All levels share them. */
    public ConsoleLineHistory consoleHistory() {
        return consoleHistory;
    }

    /** The whole game shares one lens, because it is slow to start. */
    public Lens lens() {
        return lens;
    }

    public CrashContextTracker crashTracker() {
        return crashTracker;
    }

    public SpriteBatch batch() {
        return batch;
    }

    public SpriteAtlas sprites() {
        return sprites;
    }

    public UiTheme theme() {
        return theme;
    }

    public FrameToWindowScaler pixelScaler() {
        return pixelScaler;
    }

    public Speaker speaker() {
        return speaker;
    }

    public ScreenStack screens() {
        return screens;
    }

    public ButtonPrompts prompts() {
        return prompts;
    }

    public InputRouter router() {
        return router;
    }

    public GamepadListener gamepads() {
        return gamepads;
    }

    @Override
    public void dispose() {
        List.of(screens, stage, pixelScaler, theme, sprites, batch, speaker).forEach(Disposable::dispose);
    }
}
