package patternkeep.view.audio;

import com.badlogic.gdx.audio.Music;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.ObjectMap;
import java.util.Iterator;
import java.util.function.Function;

/** Looping sounds that fade in while they are asked for, frame after frame, and fade out once they are not. */
final class Loops implements Disposable {
    /** A frame that loaded a level must not use up the whole fade. */
    private static final float LONGEST_STEP_SECONDS = 0.05f;

    private final Function<String, Music> files;
    private final float fadeSeconds;
    private final float lingerSeconds;
    private final ObjectMap<String, Loop> playing = new ObjectMap<>(8);

    private static final class Loop {
        private final Music stream;
        private float wanted;
        private float loudness;
        private float pan;
        private float silentSeconds;

        Loop(Music stream) {
            this.stream = stream;
            stream.setLooping(true);
        }
    }

    /** A loop that has fallen silent keeps its file open, and its place in it, for {@code lingerSeconds}. */
    Loops(Function<String, Music> files, float fadeSeconds, float lingerSeconds) {
        this.files = files;
        this.fadeSeconds = fadeSeconds;
        this.lingerSeconds = lingerSeconds;
    }

    /** Holds until the next {@link #advance}. */
    void want(String name, float loudness, float pan) {
        Loop loop = playing.get(name);
        if (loop == null) {
            loop = new Loop(files.apply(name));
            playing.put(name, loop);
        }
        loop.wanted = loudness;
        loop.pan = pan;
    }

    void advance(float seconds, float volume) {
        float step = Math.min(seconds, LONGEST_STEP_SECONDS) / fadeSeconds;
        for (Iterator<Loop> loops = playing.values(); loops.hasNext(); ) {
            Loop loop = loops.next();
            loop.loudness = MathUtils.clamp(loop.wanted, loop.loudness - step, loop.loudness + step);
            if (loop.loudness > 0 || loop.wanted > 0) {
                loop.stream.setPan(loop.pan, loop.loudness * volume);
                // This does nothing to a stream that plays, and starts one that found no free channel before.
                loop.stream.play();
                loop.wanted = 0;
                loop.silentSeconds = 0;
            } else if (loop.silentSeconds < lingerSeconds) {
                loop.stream.pause();
                loop.silentSeconds += seconds;
            } else {
                loop.stream.dispose();
                loops.remove();
            }
        }
    }

    @Override
    public void dispose() {
        playing.values().forEach(loop -> loop.stream.dispose());
        playing.clear();
    }
}
