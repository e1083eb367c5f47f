package patternkeep.desktop;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input.Keys;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.creatures.Recruit;
import patternkeep.rules.levels.LevelPlan;
import patternkeep.rules.locks.Duty;
import patternkeep.tools.levels.Level;
import patternkeep.tools.levels.Levels;
import patternkeep.tools.settings.SettingsFile;
import patternkeep.view.Patternkeep;
import patternkeep.view.screens.Opening;
import patternkeep.view.ui.Notices;

/** The real game, uncapped, with a sturdy fighter who fights in a level's busiest room. It prints its frame times. */
final class TimedFight extends ApplicationAdapter {
    /** Until then, the lens and the JVM warm up on the same cores. */
    private static final long WARM_UP = TimeUnit.SECONDS.toNanos(12);

    private static final long LENGTH = TimeUnit.SECONDS.toNanos(27);
    private static final int STURDY = 100_000;

    private final Patternkeep game;
    private final List<Double> early = new ArrayList<>();
    private final List<Double> later = new ArrayList<>();
    private long began;
    private long last;

    private TimedFight(Patternkeep game) {
        this.game = game;
    }

    public static void main(String[] args) {
        Window window = new Window(true);
        Path home = Path.of(args[2]);
        try (SettingsFile settings = SettingsFile.open(home, System.err::println)) {
            Notices notices = new Notices(System.err::println);
            Patternkeep game = new Patternkeep(
                    window, settings, notices, home, Opening.of(busiestRoomOf(Levels.open(args[3]))), line -> {});
            window.open(new TimedFight(game), settings.current());
        }
    }

    /** Nobody can die, so the scene stays as busy as it starts, and a king has all his phases' servants at once. */
    private static Level busiestRoomOf(Level level) {
        LevelPlan plan = level.plan();
        List<LevelPlan.Guard> guards = plan.guards().stream()
                .map(guard -> new LevelPlan.Guard(
                        sturdy(guard.recruit(), guard.recruit().kind()),
                        guard.tactic(),
                        guard.facing(),
                        guard.shields(),
                        new Duty(guard.duty().lock(), 0),
                        false))
                .toList();
        Recruit middle = guards.stream()
                .map(LevelPlan.Guard::recruit)
                .filter(it -> it.kind().gait().isOnFoot())
                .max(Comparator.comparingLong(it -> guards.stream()
                        .filter(other -> isOnScreen(other.recruit(), it))
                        .count()))
                .orElseThrow();
        LevelPlan fight = new LevelPlan(
                plan.tiles(),
                sturdy(middle, Kind.PLAYER),
                plan.outfit(),
                guards,
                plan.loot(),
                plan.haunts(),
                plan.machines(),
                plan.gates());
        return new Level(level.title(), fight, level.scenery());
    }

    private static boolean isOnScreen(Recruit other, Recruit middle) {
        return Math.abs(other.x() - middle.x()) < 18 && Math.abs(other.y() - middle.y()) < 11;
    }

    private static Recruit sturdy(Recruit at, Kind kind) {
        return new Recruit(kind, kind.id(), at.x(), at.y(), STURDY, at.attack(), at.defense());
    }

    @Override
    public void create() {
        game.create();
        Gdx.graphics.setForegroundFPS(0);
        Gdx.input.getInputProcessor().keyDown(Keys.J);
        began = System.nanoTime();
        last = began;
    }

    @Override
    public void render() {
        game.render();
        Gdx.gl.glFinish();
        long now = System.nanoTime();
        (now - began < WARM_UP ? early : later).add((now - last) / 1e6);
        last = now;
        if (now - began > LENGTH) {
            System.err.println("frames: first 12 s " + summary(early) + "; next 15 s " + summary(later));
            Gdx.app.exit();
        }
    }

    private static String summary(List<Double> millis) {
        double[] sorted =
                millis.stream().mapToDouble(Double::doubleValue).sorted().toArray();
        return String.format(
                Locale.ROOT,
                "median %.1f ms, 99th percentile %.1f ms",
                sorted[sorted.length / 2],
                sorted[sorted.length * 99 / 100]);
    }
}
