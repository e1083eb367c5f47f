package patternkeep.desktop;

import com.badlogic.gdx.ApplicationListener;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Graphics;
import com.badlogic.gdx.backends.lwjgl3.DefaultLwjgl3Input;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Graphics;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Input;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Window;
import com.badlogic.gdx.backends.lwjgl3.audio.mock.MockAudio;
import com.badlogic.gdx.graphics.glutils.HdpiMode;
import com.badlogic.gdx.utils.GdxNativesLoader;
import com.badlogic.gdx.utils.GdxRuntimeException;
import com.badlogic.gdx.utils.SharedLibraryLoadRuntimeException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Consumer;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.openal.ALC10;
import org.lwjgl.system.Configuration;
import patternkeep.settings.BooleanSetting;
import patternkeep.settings.NumberSetting;
import patternkeep.settings.Settings;
import patternkeep.view.PlatformServices;

/** The game's window on LWJGL3. */
final class DesktopWindow implements PlatformServices {
    private static final int MIN_FPS_CAP = 60;

    private final boolean debug;
    private boolean connected;
    private boolean fullScreen;

    DesktopWindow(boolean debug) {
        this.debug = debug;
    }

    /**
     * Loads the native libraries and finds the display, or throws {@link NoWindowException}. Opening calls this too.
     */
    void connect() {
        if (connected) {
            return;
        }
        connected = true;
        NativeLibraryFolder.useAsciiPath(System.getProperties(), System.getenv());
        // Must come before GLFW loads. With this build of GLFW, macOS needs no -XstartOnFirstThread.
        Lwjgl3ApplicationConfiguration.useGlfwAsync();
        // The hashes only prove that classes and native libraries match. Ours come from one jar, so they do.
        Configuration.DISABLE_HASH_CHECKS.set(true);
        if (!debug) {
            // The libraries print messages as they start. The game's own output does not use System.out.
            System.setOut(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
            Lwjgl3ApplicationConfiguration.errorStream = System.out;
        }
        try {
            GdxNativesLoader.load();
            findDisplay();
        } catch (LinkageError | SharedLibraryLoadRuntimeException e) {
            throw new NoWindowException(NativeLibraryFolder.whyNotLoaded(System.getProperties()), e);
        }
    }

    /** Returns when the window closes, or throws what the game throws. */
    void open(ApplicationListener game, Settings settings) {
        open(game, settings, error -> {
            throw new GdxRuntimeException(error);
        });
    }

    /** Passes anything that the window's loop throws to {@code errors}, and then keeps running. */
    void open(ApplicationListener game, Settings settings, Consumer<Throwable> errors) {
        connect();
        try {
            new Lwjgl3Application(game, configure(settings)) {
                @Override
                public Lwjgl3Input createInput(Lwjgl3Window window) {
                    return new SingleRepeatInput(window);
                }

                @Override
                protected void loop() {
                    while (true) {
                        try {
                            super.loop();
                            return;
                        } catch (RuntimeException | Error error) {
                            errors.accept(error);
                        }
                    }
                }
            };
        } catch (GdxRuntimeException e) {
            if (Gdx.graphics == null) {
                throw new NoWindowException("this display has no OpenGL 2.0", e);
            }
            throw e;
        }
    }

    /** Starts GLFW before libGDX does, because libGDX would report a missing display with a stack trace. */
    private static void findDisplay() {
        // libGDX needs X11 to place and size windows, so prefer X11 if Wayland offers both.
        if (System.getenv("DISPLAY") != null && GLFW.glfwPlatformSupported(GLFW.GLFW_PLATFORM_X11)) {
            GLFW.glfwInitHint(GLFW.GLFW_PLATFORM, GLFW.GLFW_PLATFORM_X11);
        }
        // In a macOS application GLFW would change the working folder, which would break relative paths.
        GLFW.glfwInitHint(GLFW.GLFW_COCOA_CHDIR_RESOURCES, GLFW.GLFW_FALSE);
        if (!GLFW.glfwInit()) {
            throw new NoWindowException("there is no display", null);
        }
    }

    private static Lwjgl3ApplicationConfiguration configure(Settings settings) {
        Graphics.DisplayMode monitor = Lwjgl3ApplicationConfiguration.getDisplayMode();
        Lwjgl3ApplicationConfiguration config = new Lwjgl3ApplicationConfiguration();
        config.setTitle("Patternkeep");
        config.setWindowIcon(
                com.badlogic.gdx.Files.FileType.Classpath, "assets/art/icon-128.png", "assets/art/icon-32.png");
        // The saved size may come from a larger monitor.
        config.setWindowedMode(
                Math.min(settings.get(NumberSetting.WINDOW_WIDTH), monitor.width),
                Math.min(settings.get(NumberSetting.WINDOW_HEIGHT), monitor.height));
        config.setWindowSizeLimits(NumberSetting.WINDOW_WIDTH.min(), NumberSetting.WINDOW_HEIGHT.min(), -1, -1);
        config.setHdpiMode(HdpiMode.Pixels);
        config.setBackBufferConfig(8, 8, 8, 0, 0, 0, 0);
        config.useVsync(settings.isOn(BooleanSetting.VSYNC));
        // Without a cap, a driver that ignores vsync would draw as fast as it can.
        config.setForegroundFPS(Math.max(MIN_FPS_CAP, monitor.refreshRate + 1));
        config.setPauseWhenLostFocus(true);
        // Enough simultaneous sounds that none is cut short in a fight.
        config.setAudioConfig(32, 512, 9);
        return config;
    }

    /** Empty until a window has opened. */
    static Optional<String> graphicsCard() {
        return Optional.ofNullable(Gdx.graphics)
                .map(Graphics::getGLVersion)
                .map(gl -> gl.getRendererString() + ", OpenGL " + gl.getVersionString());
    }

    @Override
    public void applyWindowSettings(Settings settings) {
        if (settings.isOn(BooleanSetting.FULL_SCREEN) != fullScreen) {
            fullScreen = !fullScreen;
            if (fullScreen) {
                Gdx.graphics.setFullscreenMode(Gdx.graphics.getDisplayMode());
            } else {
                Gdx.graphics.setWindowedMode(
                        settings.get(NumberSetting.WINDOW_WIDTH), settings.get(NumberSetting.WINDOW_HEIGHT));
            }
        }
        Gdx.graphics.setVSync(settings.isOn(BooleanSetting.VSYNC));
    }

    @Override
    public Settings withWindowSize(Settings settings) {
        // Uses window units, not pixels. They differ on a HiDPI screen, and a window's size is set in units.
        Lwjgl3Graphics graphics = (Lwjgl3Graphics) Gdx.graphics;
        if (fullScreen || settings.isOn(BooleanSetting.FULL_SCREEN) || graphics.getLogicalWidth() == 0) {
            return settings;
        }
        return settings.with(NumberSetting.WINDOW_WIDTH, graphics.getLogicalWidth())
                .with(NumberSetting.WINDOW_HEIGHT, graphics.getLogicalHeight());
    }

    @Override
    public boolean hasAudioDevice() {
        return !(Gdx.audio instanceof MockAudio) && ALC10.alcGetCurrentContext() != 0;
    }

    @Override
    public Optional<String> printedOn(int keyCode) {
        DefaultLwjgl3Input input = (DefaultLwjgl3Input) Gdx.input;
        for (int key = GLFW.GLFW_KEY_APOSTROPHE; key <= GLFW.GLFW_KEY_WORLD_2; key++) {
            if (input.getGdxKeyCode(key) == keyCode) {
                return Optional.ofNullable(GLFW.glfwGetKeyName(key, 0));
            }
        }
        return Optional.empty();
    }
}
