package patternkeep.view.audio;

import com.badlogic.gdx.audio.Sound;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.LongArray;

/** One sound effect and its voices. However many play it at once, it leaves the other effects their channels. */
final class Effect implements Disposable {
    /** Of the device's 32. With all in use, the oldest gives way. */
    static final int MOST_VOICES = 5;

    /** After this many sources in one frame, only a louder one is worth a call to the device. */
    private static final int MOST_BLENDED = 12;

    private final Sound sound;
    private final LongArray voices = new LongArray(MOST_VOICES);
    private final Heard newest = new Heard();
    private long startedInFrame = -1;
    private int blended;

    Effect(Sound sound) {
        this.sound = sound;
    }

    void play(float loudness, float pan, float volume, long frame) {
        if (frame != startedInFrame) {
            start(loudness * volume);
            startedInFrame = frame;
        }
        // Twelve sparks that meet a wall together would be one sound, twelve times as loud.
        if (blended++ < MOST_BLENDED || loudness > newest.loudness()) {
            newest.add(loudness, pan);
            sound.setPan(voices.peek(), newest.pan(), newest.loudness() * volume);
        }
    }

    private void start(float volume) {
        if (voices.size == MOST_VOICES) {
            sound.stop(voices.removeIndex(0));
        }
        // The overload that takes a pan starts at full volume, and the mixer can catch it there.
        voices.add(sound.play(volume));
        newest.silence();
        blended = 0;
    }

    @Override
    public void dispose() {
        sound.dispose();
    }
}
