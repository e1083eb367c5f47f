package patternkeep.view.screens;

import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.utils.Disposable;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import patternkeep.rules.levels.Quest;
import patternkeep.tools.campaign.Showreel;
import patternkeep.tools.levels.Levels;
import patternkeep.tools.timeline.Entry;
import patternkeep.tools.timeline.Timeline;
import patternkeep.view.art.Sprites;
import patternkeep.view.scene.Scene;
import patternkeep.view.ui.Shell;

/** What lies behind the title's menu: the painting at first, then the bot at play, dimmed and silent. */
final class Attraction implements Disposable {
    private static final float SECONDS_OF_PAINTING = 5;
    private static final float SECONDS_TO_FADE = 0.8f;
    private static final float BRIGHTNESS_OF_PLAY = 0.6f;
    /** The throne is the player's to discover. */
    private static final int LEVELS_SHOWN = Levels.COUNT - 1;

    private final Shell shell;
    private final TextureRegion painting = new TextureRegion(new Texture(Sprites.file("title.png")));
    private final Showreel reel;
    private final TickClock clock = new TickClock();
    private float untilStart = SECONDS_OF_PAINTING;
    private float light = 1;
    /** For the bot to make up its mind. */
    private boolean waiting;

    private @Nullable Show show;
    private @Nullable TextureRegion picture;
    /** It waits here while the picture before it fades out. */
    private Showreel.Cut.@Nullable Opening coming;

    private record Show(Quest quest, Timeline timeline, Scene scene) {}

    Attraction(Shell shell) {
        this.shell = shell;
        reel = new Showreel(LEVELS_SHOWN, MathUtils.random.nextLong(), shell.blackBox()::follow);
    }

    /** Call it only while the title is the top page. */
    void update(float seconds) {
        float passed = Math.min(seconds, 0.1f);
        if (untilStart > 0) {
            untilStart -= passed;
            if (untilStart <= 0) {
                reel.start();
            }
            return;
        }
        light = MathUtils.clamp(light + (coming == null ? passed : -passed) / SECONDS_TO_FADE, 0, 1);
        if (coming != null && light == 0) {
            open(coming);
        }
        for (int ticks = clock.ticksFor(seconds, 1); ticks > 0 && coming == null; ticks--) {
            Optional<Showreel.Cut> cut = reel.next();
            waiting = cut.isEmpty();
            cut.ifPresent(this::follow);
        }
    }

    private void open(Showreel.Cut.Opening opening) {
        closeShow();
        Quest quest = opening.quest();
        Scene scene = new Scene(quest, opening.level(), shell.batch(), shell.sprites(), shell::settings);
        show = new Show(quest, new Timeline(quest), scene);
        shell.blackBox().follow(opening.level(), show.timeline());
        picture = null;
        coming = null;
        shell.log("the bot plays " + opening.level().title());
    }

    private void follow(Showreel.Cut cut) {
        Show now = show;
        if (cut instanceof Showreel.Cut.Opening opening) {
            coming = opening;
        } else if (cut instanceof Showreel.Cut.Move move && now != null) {
            move.entries().forEach(entry -> follow(entry, now));
        }
    }

    private static void follow(Entry entry, Show show) {
        if (entry instanceof Entry.Step step) {
            show.timeline().advance(step.commands());
            show.scene().tick();
        } else if (entry instanceof Entry.Rewind rewind) {
            show.timeline().rewindTo(rewind.step());
            show.scene().tickBack();
        } else if (entry instanceof Entry.Keyframe cut
                && !cut.cause().isEmpty()
                && !cut.cause().equals(Timeline.KEYS)) {
            show.quest().resume(cut.moment(), List.of());
            show.timeline().cut(cut.cause());
            show.scene().cut();
        }
    }

    void draw(boolean covered) {
        // Under another page the show stands still, and its last picture will do.
        if (show != null && (!covered || picture == null)) {
            picture = show.scene().draw(coming == null && !waiting ? clock.blend() : 1);
        }
        float brightness = light * (covered ? 0.5f : 1) * (picture == null ? 1 : BRIGHTNESS_OF_PLAY);
        shell.screen().show(picture == null ? painting : picture, brightness);
    }

    private void closeShow() {
        if (show != null) {
            show.scene().dispose();
        }
    }

    @Override
    public void dispose() {
        reel.close();
        closeShow();
        painting.getTexture().dispose();
    }
}
