package patternkeep.view.lens;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.utils.Disposable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import patternkeep.lens.EventHistory;
import patternkeep.lens.FailureBetweenTicks;
import patternkeep.lens.Lens;
import patternkeep.lens.WhatIfResult;
import patternkeep.lens.events.LensEvent;
import patternkeep.level.Level;
import patternkeep.replay.timeline.RecentStepHistory;
import patternkeep.replay.timeline.TimelineSegment;
import patternkeep.rules.DesignPattern;
import patternkeep.rules.TickRate;
import patternkeep.rules.creatures.CreatureRoster;
import patternkeep.rules.levels.LevelRunner;
import patternkeep.rules.levelscripts.LevelOutcome;
import patternkeep.rules.physics.Body;
import patternkeep.settings.BooleanSetting;
import patternkeep.view.lens.live.LiveEventPoller;
import patternkeep.view.lens.live.LivePatternFeed;
import patternkeep.view.lens.live.LivePatternsOverlay;
import patternkeep.view.lens.model.LensEventBrowser;
import patternkeep.view.lens.panes.LensSnapshotTextureRenderer;
import patternkeep.view.ui.GameServices;

/** Connects the lens to one game or replay: opens its screen, breaks on a pattern, and feeds the live overlay. */
public final class LensController implements Disposable {
    /** Half the width of the screen. */
    static final double NEARBY_TILES = 20;

    private static final int STEPS_IN_VIEW = 30 * TickRate.PER_SECOND;
    /** Lets the level draw its first frames. The window tests set a longer delay, to save processor time. */
    private static final float SECONDS_BEFORE_WARM_UP = Integer.getInteger("patternkeep.test.warm-up", 1);

    private final GameServices services;
    private final Lens lens;
    private final Level level;
    private final LevelRunner runner;
    private final RecentStepHistory history;
    private final Runnable onFreeze;
    private final Optional<WhatIfHandler> whatIfHandler;
    private final LessonOpener lessonOpener;
    private final LivePatternFeed feed = new LivePatternFeed();
    private final Map<Integer, LensSnapshotTextureRenderer> worldRenderers = new HashMap<>();
    private @Nullable DesignPattern breakPattern;
    private @Nullable LiveEventPoller poller;

    private Runnable onBreakSet = () -> {};
    private float untilWarmUp = SECONDS_BEFORE_WARM_UP;

    /** Continues the game from the changed world of a what-if. A replay cannot do this. */
    public interface WhatIfHandler {
        void continueFrom(WhatIfResult whatIf, String change);
    }

    /** Opens a pattern's lesson over the lens. It is an interface because the lessons already depend on the lens. */
    public interface LessonOpener {
        /** {@code closeLens} is for a learner who goes from the lesson straight back to the game. */
        void openLesson(GameServices services, DesignPattern pattern, Runnable closeLens);
    }

    /** {@code onFreeze} runs when the lens opens. A break can open it at any time. */
    public LensController(
            GameServices services,
            Level level,
            LevelRunner runner,
            RecentStepHistory history,
            Runnable onFreeze,
            Optional<WhatIfHandler> whatIfHandler,
            LessonOpener lessonOpener) {
        this.services = services;
        this.lens = services.lens();
        this.level = level;
        this.runner = runner;
        this.history = history;
        this.onFreeze = onFreeze;
        this.whatIfHandler = whatIfHandler;
        this.lessonOpener = lessonOpener;
    }

    /** For a screen that must be told to resume after a break has been set. */
    public void onBreakSet(Runnable action) {
        onBreakSet = action;
    }

    public void open() {
        openOn(Optional.empty());
    }

    private void openOn(Optional<LensEvent> first) {
        onFreeze.run();
        openOn(history.segments(history.currentStep() - STEPS_IN_VIEW, history.currentStep()), events -> first);
    }

    /** Opens on segments that the history may no longer hold. */
    public void openOn(List<TimelineSegment> kept, Function<EventHistory, Optional<LensEvent>> finder) {
        openOn(lens.open(kept), finder);
    }

    /** Opens on the call that threw in the last step of {@code failed}. The history does not hold that step. */
    public void openOnFailure(TimelineSegment failed) {
        List<TimelineSegment> segments =
                new ArrayList<>(history.segments(history.currentStep() - STEPS_IN_VIEW, failed.firstStep()));
        segments.add(failed);
        openOn(segments, this::findFailure);
    }

    public void openOnFailure(FailureBetweenTicks failure) {
        List<TimelineSegment> recent = history.segments(history.currentStep() - STEPS_IN_VIEW, history.currentStep());
        openOn(lens.open(recent, failure), this::findFailure);
    }

    private Optional<LensEvent> findFailure(EventHistory events) {
        Optional<LensEvent> failure = events.findFailure();
        if (failure.isEmpty()) {
            services.showNotice(
                    "The lens ran that moment again, and your code did not fail. It shows the latest event.");
        }
        return failure;
    }

    /** Call it after a user's classes were reloaded. */
    public void onCodeReplaced() {
        poller = null;
    }

    private void openOn(EventHistory events, Function<EventHistory, Optional<LensEvent>> finder) {
        // A what-if may change the history.
        poller = null;
        feed.clear();
        LensEventBrowser browser = new LensEventBrowser(events, lens.worker(), finder);
        services.screens().open(new LensScreen(services, this, browser));
    }

    /** Call it each frame while the game is the top screen. Returns whether a break has opened the lens. */
    public boolean update(float seconds) {
        warmUpAfter(seconds);
        feed.update(seconds);
        boolean live = services.settings().isOn(BooleanSetting.LIVE_PATTERNS);
        if (!live && breakPattern == null) {
            poller = null;
            return false;
        }
        if (poller == null) {
            poller = new LiveEventPoller(lens, history, lens.worker());
        }
        for (LensEvent event : poller.poll()) {
            // A rewind may have undone the event already.
            if (breakPattern != null && event.involves(breakPattern) && event.step() < history.currentStep()) {
                breakPattern = null;
                openOn(Optional.of(event));
                return true;
            }
            if (live && isNearby(event)) {
                feed.add(event);
            }
        }
        return false;
    }

    /** The overlay leaves out events that are far from the player. */
    private boolean isNearby(LensEvent event) {
        CreatureRoster roster = runner.world().roster();
        Body player = roster.player().orElseThrow().body();
        return roster.all().stream()
                .filter(creature -> event.creatures().contains(creature.id()))
                .anyMatch(creature -> creature.body().isNear(player.x(), player.y(), NEARBY_TILES));
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A lens that failed to warm up says so when it is opened.
    private void warmUpAfter(float seconds) {
        if (untilWarmUp > 0) {
            untilWarmUp -= Math.min(seconds, 0.1f);
            if (untilWarmUp <= 0) {
                lens.warmUp(runner.world().save());
            }
        }
    }

    /** The overlay draws downwards from its top left corner, and takes no space in a layout. */
    public Actor overlay() {
        return new LivePatternsOverlay(services, feed, this::breakPattern);
    }

    /** Null clears the break. */
    void breakOn(@Nullable DesignPattern pattern) {
        breakPattern = pattern;
        services.log("lens awaits " + (pattern == null ? "nothing" : pattern.id()));
        if (pattern != null) {
            onBreakSet.run();
        }
    }

    @Nullable
    DesignPattern breakPattern() {
        return breakPattern;
    }

    LessonOpener lessonOpener() {
        return lessonOpener;
    }

    /** Empty in a replay, and after a win, which a what-if cannot undo. */
    Optional<WhatIfHandler> whatIfHandler() {
        return runner.world().outcome() == LevelOutcome.WON ? Optional.empty() : whatIfHandler;
    }

    /** A what-if shows two worlds at once. Each renderer is kept, because it holds the level's textures. */
    LensSnapshotTextureRenderer worldRenderer(int number) {
        return worldRenderers.computeIfAbsent(
                number, key -> new LensSnapshotTextureRenderer(services, level, runner.world()));
    }

    @Override
    public void dispose() {
        worldRenderers.values().forEach(LensSnapshotTextureRenderer::dispose);
    }
}
