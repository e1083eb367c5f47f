package patternkeep.view.lens;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.utils.Disposable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import patternkeep.rules.DesignPattern;
import patternkeep.rules.Ticks;
import patternkeep.rules.creatures.Roster;
import patternkeep.rules.levels.Course;
import patternkeep.rules.physics.Body;
import patternkeep.rules.world.Outcome;
import patternkeep.tools.lens.Lens;
import patternkeep.tools.lens.Review;
import patternkeep.tools.lens.marks.Mark;
import patternkeep.tools.levels.Level;
import patternkeep.tools.settings.Toggle;
import patternkeep.tools.timeline.Past;
import patternkeep.tools.timeline.Stretch;
import patternkeep.view.ui.Shell;

/** The lens of one play or replay: it opens the screen, waits for a break, and feeds the live overlay. */
public final class Eyepiece implements Disposable {
    /** Half the width of the screen. */
    static final double NEARBY_TILES = 20;

    private static final int STEPS_IN_VIEW = 30 * Ticks.PER_SECOND;
    /** The level's own first frames come first. */
    /** The window tests put it off: they start the game dozens of times, on the cores that also draw it. */
    private static final float SECONDS_BEFORE_WARM_UP = Integer.getInteger("patternkeep.test.warm-up", 1);

    private final Shell shell;
    private final Level level;
    private final Course course;
    private final Past past;
    private final Runnable onFreeze;
    private final Optional<Sequel> sequel;
    private final Tutor tutor;
    private final Ticker ticker = new Ticker();
    private final Map<Integer, Diorama> dioramas = new HashMap<>();
    private Optional<DesignPattern> awaited = Optional.empty();
    private @Nullable Lookout lookout;

    private Runnable goOn = () -> {};
    private float untilWarmUp = SECONDS_BEFORE_WARM_UP;

    /** {@code onFreeze} runs as the lens opens, which a break can make it do at any time. */
    public Eyepiece(
            Shell shell,
            Level level,
            Course course,
            Past past,
            Runnable onFreeze,
            Optional<Sequel> sequel,
            Tutor tutor) {
        this.shell = shell;
        this.level = level;
        this.course = course;
        this.past = past;
        this.onFreeze = onFreeze;
        this.sequel = sequel;
        this.tutor = tutor;
    }

    /** For a page whose time does not run again by itself once a break has been set. */
    public void onBreakSet(Runnable action) {
        goOn = action;
    }

    public void open() {
        openOn(Optional.empty());
    }

    private void openOn(Optional<Mark> first) {
        onFreeze.run();
        openOn(past.stretches(past.now() - STEPS_IN_VIEW, past.now()), review -> first);
    }

    /** Opens on a moment that the past may have forgotten.  */
    public void openOn(List<Stretch> kept, Function<Review, Optional<Mark>> finder) {
        // A what-if may give the play another past.
        lookout = null;
        ticker.clear();
        Lens lens = shell.lens();
        shell.pages().open(new LensPage(shell, this, new Study(lens.open(kept), lens.worker(), finder)));
    }

    /** Call it each frame while the game is the top page. Says whether a break has opened the lens. */
    public boolean update(float seconds) {
        warmUpAfter(seconds);
        ticker.update(seconds);
        boolean live = shell.settings().isOn(Toggle.LIVE_PATTERNS);
        if (!live && awaited.isEmpty()) {
            lookout = null;
            return false;
        }
        if (lookout == null) {
            lookout = new Lookout(shell.lens(), past, shell.lens().worker());
        }
        for (Mark mark : lookout.news()) {
            // A rewind may have taken it back already.
            if (awaited.filter(mark::involves).isPresent() && mark.step() < past.now()) {
                awaited = Optional.empty();
                openOn(Optional.of(mark));
                return true;
            }
            if (live && isNearby(mark)) {
                ticker.hear(mark);
            }
        }
        return false;
    }

    /** The overlay keeps quiet about what happens in other rooms. */
    private boolean isNearby(Mark mark) {
        Roster roster = course.world().roster();
        Body player = roster.player().orElseThrow().body();
        return roster.all().stream()
                .filter(creature -> mark.creatures().contains(creature.id()))
                .anyMatch(creature -> creature.body().isNear(player.x(), player.y(), NEARBY_TILES));
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A lens that failed to warm up says so when it is opened.
    private void warmUpAfter(float seconds) {
        if (untilWarmUp > 0) {
            untilWarmUp -= Math.min(seconds, 0.1f);
            if (untilWarmUp <= 0) {
                shell.lens().warmUp(course.world().save());
            }
        }
    }

    /** Hangs its lines from its top left corner, and asks for no room. */
    public Actor overlay() {
        return new Overlay(shell, ticker, this::awaited);
    }

    void breakOn(Optional<DesignPattern> pattern) {
        awaited = pattern;
        shell.log("lens awaits " + pattern.map(DesignPattern::id).orElse("nothing"));
        pattern.ifPresent(set -> goOn.run());
    }

    Optional<DesignPattern> awaited() {
        return awaited;
    }

    Tutor tutor() {
        return tutor;
    }

    /** A victory stands. */
    Optional<Sequel> sequel() {
        return course.world().outcome() == Outcome.WON ? Optional.empty() : sequel;
    }

    /** A what-if shows two at once. Each is made when first needed, and kept: it holds the level's textures. */
    Diorama diorama(int number) {
        return dioramas.computeIfAbsent(
                number, key -> new Diorama(shell, level, course.world().save()));
    }

    @Override
    public void dispose() {
        dioramas.values().forEach(Diorama::dispose);
    }
}
