package patternkeep.desktop;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Graphics;
import com.badlogic.gdx.math.MathUtils;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import patternkeep.level.LevelLoader;
import patternkeep.replay.ReplayFolder;
import patternkeep.rules.TickRate;
import patternkeep.settings.NumberSetting;
import patternkeep.settings.SettingsFile;
import patternkeep.usercode.UserCodeLocations;
import patternkeep.view.PatternkeepGame;
import patternkeep.view.StartScreenOpener;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.NoticeBanner;

/** The real game, uncapped and at one tick a frame, in the busiest room of each level that it is given. */
final class FrameTimeBenchmarkApp extends ApplicationAdapter {
    private final PatternkeepGame game;
    private final Path home;
    private final Deque<String> levels;

    /** The game is told that each frame took a tick's time, however long it took. */
    private final Field frameSeconds = Lwjgl3Graphics.class.getDeclaredField("deltaTime");

    private GameServices services;
    private FrameStatistics statistics = new FrameStatistics();

    private FrameTimeBenchmarkApp(DesktopWindow window, SettingsFile settings, Path home, List<String> levels)
            throws NoSuchFieldException {
        this.home = home;
        this.levels = new ArrayDeque<>(levels);
        game = new PatternkeepGame(
                window,
                settings,
                new NoticeBanner(System.err::println),
                new UserCodeLocations(home, List.of()).load(),
                this::begin,
                GameServices.NO_LOG);
        frameSeconds.setAccessible(true);
    }

    public static void main(String[] args) throws NoSuchFieldException {
        DesktopWindow window = new DesktopWindow(true);
        Path home = Path.of(args[2]);
        try (SettingsFile settings = SettingsFile.open(home, System.err::println)) {
            // Screen shake also enables hit-stops. Their frames have no tick, so the figures would look too good.
            settings.update(settings.current().with(NumberSetting.SCREEN_SHAKE, 0));
            window.open(
                    new FrameTimeBenchmarkApp(
                            window, settings, home, List.of(args).subList(3, args.length)),
                    settings.current());
        }
    }

    private void begin(GameServices opened) {
        services = opened;
        statistics = new FrameStatistics();
        MathUtils.random.setSeed(1);
        StartScreenOpener.of(BusiestRoomLevel.of(LevelLoader.open(levels.element())))
                .open(services);
    }

    @Override
    public void create() {
        game.create();
        Gdx.graphics.setForegroundFPS(0);
    }

    @Override
    public void render() {
        if (levels.isEmpty()) {
            return;
        }
        ScriptedFightInput.play(statistics.frame(), Gdx.input.getInputProcessor());
        try {
            frameSeconds.setFloat(Gdx.graphics, 1f / TickRate.PER_SECOND);
        } catch (IllegalAccessException e) {
            throw new LinkageError("libGDX keeps its frame time to itself", e);
        }
        game.render();
        Gdx.gl.glFinish();
        statistics.endFrame();
        if (statistics.isOver()) {
            nextLevel();
        }
    }

    private void nextLevel() {
        services.screens().close();
        System.err.println("level " + levels.remove() + " " + statistics.report(new ReplayFolder(home).last()));
        if (levels.isEmpty()) {
            Gdx.app.exit();
        } else {
            begin(services);
        }
    }
}
