package patternkeep.view;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.controllers.Controllers;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import patternkeep.tools.crash.BlackBox;
import patternkeep.tools.settings.Settings;
import patternkeep.tools.settings.SettingsFile;
import patternkeep.view.audio.DeviceSpeaker;
import patternkeep.view.audio.SilentSpeaker;
import patternkeep.view.audio.Speaker;
import patternkeep.view.input.KeyboardAndMouse;
import patternkeep.view.input.PadQueue;
import patternkeep.view.screens.Opening;
import patternkeep.view.ui.Notices;
import patternkeep.view.ui.Shell;

/** Wires the presentation together, and runs its frames. */
public final class Patternkeep extends ApplicationAdapter {
    private final Platform platform;
    private final SettingsFile settings;
    private final Notices notices;
    private final Path home;
    private final Opening opening;
    private final Consumer<String> log;
    private final PadQueue pads = new PadQueue();

    private @Nullable Shell shell;
    private @Nullable Settings arranged;
    private boolean justLeft;

    /** {@code log} hears what happens, a line each. */
    public Patternkeep(
            Platform platform,
            SettingsFile settings,
            Notices notices,
            Path home,
            Opening opening,
            Consumer<String> log) {
        this.platform = platform;
        this.settings = settings;
        this.notices = notices;
        this.home = home;
        this.opening = opening;
        this.log = log;
    }

    @Override
    public void create() {
        Speaker speaker = platform.hasAudioDevice() ? new DeviceSpeaker(settings::current) : new SilentSpeaker();
        log.accept("speaker " + speaker.getClass().getSimpleName());
        Shell made = new Shell(settings, home, speaker, platform, notices, log);
        shell = made;
        Gdx.input.setInputProcessor(new KeyboardAndMouse(made.router()));
        opening.open(made);
        // After the first frame: the controller library takes a moment to start.
        Gdx.app.postRunnable(() -> pads.connect(Controllers::addListener, notices));
    }

    @Override
    public void render() {
        if (shell != null) {
            pads.deliverTo(shell.gamepads());
        }
        if (shell != null && justLeft) {
            justLeft = false;
            shell.router().interrupted();
        }
        // A minimised window has no size to draw at.
        if (shell != null && Gdx.graphics.getWidth() > 0 && Gdx.graphics.getHeight() > 0) {
            followSettings();
            shell.frame(Gdx.graphics.getDeltaTime());
        }
    }

    @SuppressWarnings("ReferenceEquality") // Settings are immutable, and comparing them deeply makes garbage.
    private void followSettings() {
        Settings wanted = settings.current();
        if (wanted != arranged && !wanted.equals(arranged)) {
            // Between frames, because changing the window draws a frame of its own.
            Gdx.app.postRunnable(() -> platform.arrangeWindow(settings.current()));
        }
        arranged = wanted;
    }

    Optional<BlackBox> blackBox() {
        return Optional.ofNullable(shell).map(Shell::blackBox);
    }

    @Override
    public void resize(int width, int height) {
        if (shell != null && arranged != null) {
            shell.change(platform::withWindowSize);
        }
    }

    /** The window lost the focus or was minimised, so releases may never arrive. */
    @Override
    public void pause() {
        justLeft = true;
    }

    /** X11 takes the focus from a new window and gives it back in one breath. That is no reason to pause. */
    @Override
    public void resume() {
        justLeft = false;
    }

    @Override
    public void dispose() {
        pads.close();
        if (shell != null) {
            shell.dispose();
            shell = null;
        }
    }
}
