package patternkeep.view.title;

import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.utils.Disposable;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import patternkeep.bot.BackgroundBotDemo;
import patternkeep.level.LevelLoader;
import patternkeep.replay.timeline.RewindTimeline;
import patternkeep.replay.timeline.RewindTimelineEntry;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.view.art.SpriteAtlas;
import patternkeep.view.common.FixedTimestepClock;
import patternkeep.view.scene.LevelRenderer;
import patternkeep.view.ui.GameServices;

/** The picture behind the title menu: first a painting, then the bot playing a level, dimmed and silent. */
final class TitleBackground implements Disposable {
    private static final float SECONDS_OF_PAINTING = 5;
    private static final float SECONDS_TO_FADE = 0.8f;
    private static final float BRIGHTNESS_OF_PLAY = 0.6f;
    /** The last level is not shown, so that it stays a surprise. */
    private static final int LEVELS_SHOWN = LevelLoader.BUILT_IN_COUNT - 1;

    private final GameServices services;
    private final TextureRegion painting = new TextureRegion(new Texture(SpriteAtlas.artFile("title.png")));
    private final BackgroundBotDemo botDemo;
    private final FixedTimestepClock clock = new FixedTimestepClock();
    private float secondsUntilStart = SECONDS_OF_PAINTING;
    private float fade = 1;
    private boolean waitingForBot;

    private @Nullable ShownLevel shown;
    private @Nullable TextureRegion picture;
    /** Set while the previous picture fades out. */
    private BackgroundBotDemo.Update.@Nullable LevelStarted nextLevel;

    private record ShownLevel(MapLevelRunner runner, RewindTimeline timeline, LevelRenderer scene) {}

    TitleBackground(GameServices services) {
        this.services = services;
        botDemo = new BackgroundBotDemo(LEVELS_SHOWN, MathUtils.random.nextLong(), services.crashTracker()::track);
    }

    /** Call it only while the title is the top screen. */
    void update(float seconds) {
        float passed = Math.min(seconds, 0.1f);
        if (secondsUntilStart > 0) {
            secondsUntilStart -= passed;
            if (secondsUntilStart <= 0) {
                botDemo.start();
            }
            return;
        }
        fade = MathUtils.clamp(fade + (nextLevel == null ? passed : -passed) / SECONDS_TO_FADE, 0, 1);
        if (nextLevel != null && fade == 0) {
            startLevel(nextLevel);
        }
        for (int ticks = clock.ticksFor(seconds, 1); ticks > 0 && nextLevel == null; ticks--) {
            Optional<BackgroundBotDemo.Update> update = botDemo.poll();
            waitingForBot = update.isEmpty();
            update.ifPresent(this::apply);
        }
    }

    private void startLevel(BackgroundBotDemo.Update.LevelStarted started) {
        disposeShown();
        MapLevelRunner runner = started.mapRunner();
        LevelRenderer scene =
                new LevelRenderer(runner, started.level(), services.batch(), services.sprites(), services::settings);
        shown = new ShownLevel(runner, new RewindTimeline(runner), scene);
        services.crashTracker().track(started.level(), shown.timeline());
        picture = null;
        nextLevel = null;
        services.log("the bot plays " + started.level().title());
    }

    private void apply(BackgroundBotDemo.Update update) {
        if (update instanceof BackgroundBotDemo.Update.LevelStarted started) {
            nextLevel = started;
        } else if (update instanceof BackgroundBotDemo.Update.MovePlayed move && shown != null) {
            for (RewindTimelineEntry entry : move.entries()) {
                apply(entry, shown);
            }
        }
    }

    private static void apply(RewindTimelineEntry entry, ShownLevel shown) {
        if (entry instanceof RewindTimelineEntry.Step step) {
            shown.timeline().advance(step.commands());
            shown.scene().tick();
        } else if (entry instanceof RewindTimelineEntry.Rewind rewind) {
            shown.timeline().rewindTo(rewind.step());
            shown.scene().tickBack();
        } else if (entry instanceof RewindTimelineEntry.Keyframe keyframe
                && !keyframe.cause().isEmpty()
                && !keyframe.cause().equals(RewindTimeline.KEYS_KEPT_CAUSE)) {
            shown.runner().resume(keyframe.snapshot(), List.of());
            shown.timeline().recordChange(keyframe.cause());
            shown.scene().reset();
        }
    }

    void draw(boolean covered) {
        // Nothing moves under another screen, so the last picture is reused.
        if (shown != null && (!covered || picture == null)) {
            picture = shown.scene().draw(nextLevel == null && !waitingForBot ? clock.blend() : 1);
        }
        float brightness = fade * (covered ? 0.5f : 1) * (picture == null ? 1 : BRIGHTNESS_OF_PLAY);
        services.pixelScaler().draw(picture == null ? painting : picture, brightness);
    }

    private void disposeShown() {
        if (shown != null) {
            shown.scene().dispose();
        }
    }

    @Override
    public void dispose() {
        botDemo.close();
        disposeShown();
        painting.getTexture().dispose();
    }
}
