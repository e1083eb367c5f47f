package patternkeep.view;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.controllers.Controllers;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import patternkeep.crash.CrashContextTracker;
import patternkeep.settings.Settings;
import patternkeep.settings.SettingsFile;
import patternkeep.usercode.CompiledUserCode;
import patternkeep.usercode.LoadedUserCode;
import patternkeep.view.audio.DeviceSpeaker;
import patternkeep.view.audio.SilentSpeaker;
import patternkeep.view.audio.Speaker;
import patternkeep.view.input.KeyboardMouseListener;
import patternkeep.view.title.TitleScreen;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.NoticeBanner;
import patternkeep.view.usercode.FailureCatchingInputProcessor;
import patternkeep.view.usercode.UserCodeFailureCatcher;
import patternkeep.view.usercode.UserCodeReloader;

/** The libGDX application. It creates the services, opens the first screen and renders each frame. */
public final class PatternkeepGame extends ApplicationAdapter {
    private final PlatformServices platform;
    private final SettingsFile settings;
    private final NoticeBanner notices;
    private final LoadedUserCode userCode;
    private final StartScreenOpener startScreen;
    private final Consumer<String> log;

    private @Nullable GameServices services;
    private @Nullable UserCodeReloader codeReloader;
    private @Nullable Settings appliedSettings;
    private boolean focusLost;

    /** {@code log} receives one line for each event. {@code userCode} also names the per-user folder. */
    public PatternkeepGame(
            PlatformServices platform,
            SettingsFile settings,
            NoticeBanner notices,
            LoadedUserCode userCode,
            StartScreenOpener startScreen,
            Consumer<String> log) {
        this.platform = platform;
        this.settings = settings;
        this.notices = notices;
        this.userCode = userCode;
        this.startScreen = startScreen;
        this.log = log;
    }

    @Override
    public void create() {
        // After a crash, the registry may still hold the classes of a replay or an exercise.
        if (!CompiledUserCode.installed().equals(userCode.compiled())) {
            userCode.compiled().install();
        }
        Speaker speaker = platform.hasAudioDevice() ? new DeviceSpeaker(settings::current) : new SilentSpeaker();
        log.accept("speaker " + speaker.getClass().getSimpleName());
        GameServices created = new GameServices(settings, userCode, speaker, platform, notices, log, TitleScreen::new);
        services = created;
        UserCodeFailureCatcher catcher = new UserCodeFailureCatcher(created);
        Gdx.input.setInputProcessor(
                new FailureCatchingInputProcessor(new KeyboardMouseListener(created.router()), catcher));
        catcher.run(() -> startScreen.open(created));
        codeReloader = new UserCodeReloader(created);
        // After the first frame: the controller library takes a moment to start.
        Gdx.app.postRunnable(() -> created.gamepads().connect(Controllers::addListener, notices));
    }

    @Override
    public void render() {
        GameServices running = services;
        UserCodeReloader reloader = codeReloader;
        if (running != null && reloader != null) {
            new UserCodeFailureCatcher(running).run(() -> renderFrame(running, reloader));
        }
    }

    private void renderFrame(GameServices running, UserCodeReloader reloader) {
        reloader.update();
        running.gamepads().deliverEvents();
        if (focusLost) {
            focusLost = false;
            running.router().interrupted();
        }
        // A minimised window has no size to draw at.
        if (Gdx.graphics.getWidth() > 0 && Gdx.graphics.getHeight() > 0) {
            applyWindowSettings();
            running.renderFrame(Gdx.graphics.getDeltaTime());
        }
    }

    @SuppressWarnings("ReferenceEquality") // Settings are immutable, and comparing them deeply makes garbage.
    private void applyWindowSettings() {
        Settings wanted = settings.current();
        if (wanted != appliedSettings && !wanted.equals(appliedSettings)) {
            // Between frames, because changing the window draws a frame of its own.
            Gdx.app.postRunnable(() -> platform.applyWindowSettings(settings.current()));
        }
        appliedSettings = wanted;
    }

    /** An empty tracker until the game has been created. */
    CrashContextTracker crashTracker() {
        return services == null ? new CrashContextTracker() : services.crashTracker();
    }

    @Override
    public void resize(int width, int height) {
        if (services != null && appliedSettings != null) {
            services.changeSettings(platform::withWindowSize);
        }
    }

    /** The window lost the focus or was minimised, so key releases may never arrive. */
    @Override
    public void pause() {
        focusLost = true;
    }

    /** X11 takes the focus from a new window and returns it at once. The game must not pause for that. */
    @Override
    public void resume() {
        focusLost = false;
    }

    @Override
    public void dispose() {
        if (codeReloader != null) {
            codeReloader.close();
        }
        if (services != null) {
            services.gamepads().close();
            services.dispose();
            services = null;
        }
    }
}
