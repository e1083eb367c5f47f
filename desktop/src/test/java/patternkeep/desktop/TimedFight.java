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
import patternkeep.rules.Ticks;
import patternkeep.tools.levels.Levels;
import patternkeep.tools.replays.ReplayShelf;
import patternkeep.tools.settings.Dial;
import patternkeep.tools.settings.SettingsFile;
import patternkeep.view.Patternkeep;
import patternkeep.view.screens.Opening;
import patternkeep.view.ui.Notices;
import patternkeep.view.ui.Shell;

/** The real game, uncapped and at one tick a frame, in the busiest room of each level that it is given. */
final class TimedFight extends ApplicationAdapter {
    private final Patternkeep game;
    private final Path home;
    private final Deque<String> levels;

    /** The game is told that each frame took a tick's time, however long it took. */
    private final Field frameSeconds = Lwjgl3Graphics.class.getDeclaredField("deltaTime");

    private Shell shell;
    private Bout bout = new Bout();

    private TimedFight(Window window, SettingsFile settings, Path home, List<String> levels)
            throws NoSuchFieldException {
        this.home = home;
        this.levels = new ArrayDeque<>(levels);
        game = new Patternkeep(window, settings, new Notices(System.err::println), home, this::begin, Shell.NO_LOG);
        frameSeconds.setAccessible(true);
    }

    public static void main(String[] args) throws NoSuchFieldException {
        Window window = new Window(true);
        Path home = Path.of(args[2]);
        try (SettingsFile settings = SettingsFile.open(home, System.err::println)) {
            // With shakes come hit-stops: frames with no tick, which would flatter the figures.
            settings.update(settings.current().with(Dial.SCREEN_SHAKE, 0));
            window.open(
                    new TimedFight(window, settings, home, List.of(args).subList(3, args.length)), settings.current());
        }
    }

    private void begin(Shell opened) {
        shell = opened;
        bout = new Bout();
        MathUtils.random.setSeed(1);
        Opening.of(BusiestRoom.of(Levels.open(levels.element()))).open(shell);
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
        Brawler.play(bout.frame(), Gdx.input.getInputProcessor());
        try {
            frameSeconds.setFloat(Gdx.graphics, 1f / Ticks.PER_SECOND);
        } catch (IllegalAccessException e) {
            throw new LinkageError("libGDX keeps its frame time to itself", e);
        }
        game.render();
        Gdx.gl.glFinish();
        bout.endFrame();
        if (bout.isOver()) {
            goOn();
        }
    }

    private void goOn() {
        shell.pages().close();
        System.err.println("level " + levels.remove() + " " + bout.figures(new ReplayShelf(home).last()));
        if (levels.isEmpty()) {
            Gdx.app.exit();
        } else {
            begin(shell);
        }
    }
}
