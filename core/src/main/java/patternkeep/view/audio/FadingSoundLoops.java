package patternkeep.view.audio;

import com.badlogic.gdx.audio.Music;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.ObjectMap;
import java.util.Iterator;
import java.util.function.Function;

/** Looping sounds. Each fades in while it is requested on every frame, and fades out when it is not. */
final class FadingSoundLoops implements Disposable {
    /** A long frame, such as one that loads a level, must not skip the fade. */
    private static final float MAX_STEP_SECONDS = 0.05f;

    private final Function<String, Music> openStream;
    private final float fadeSeconds;
    private final float keepOpenSeconds;
    private final ObjectMap<String, Loop> open = new ObjectMap<>(8);

    private static final class Loop {
        private final Music stream;
        private float requestedLoudness;
        private float loudness;
        private float pan;
        private float silentSeconds;

        Loop(Music stream) {
            this.stream = stream;
            stream.setLooping(true);
        }
    }

    /** A silent loop keeps its open file and its position for {@code keepOpenSeconds}. */
    FadingSoundLoops(Function<String, Music> openStream, float fadeSeconds, float keepOpenSeconds) {
        this.openStream = openStream;
        this.fadeSeconds = fadeSeconds;
        this.keepOpenSeconds = keepOpenSeconds;
    }

    /** The request lasts until the next {@link #advance}. */
    void request(String name, float loudness, float pan) {
        Loop loop = open.get(name);
        if (loop == null) {
            loop = new Loop(openStream.apply(name));
            open.put(name, loop);
        }
        loop.requestedLoudness = loudness;
        loop.pan = pan;
    }

    void advance(float seconds, float volume) {
        float step = Math.min(seconds, MAX_STEP_SECONDS) / fadeSeconds;
        for (Iterator<Loop> loops = open.values(); loops.hasNext(); ) {
            Loop loop = loops.next();
            loop.loudness = MathUtils.clamp(loop.requestedLoudness, loop.loudness - step, loop.loudness + step);
            if (loop.loudness > 0 || loop.requestedLoudness > 0) {
                loop.stream.setPan(loop.pan, loop.loudness * volume);
                // This does nothing if the stream is playing. It starts a stream that found no free channel before.
                loop.stream.play();
                loop.requestedLoudness = 0;
                loop.silentSeconds = 0;
            } else if (loop.silentSeconds < keepOpenSeconds) {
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
        open.values().forEach(loop -> loop.stream.dispose());
        open.clear();
    }
}
