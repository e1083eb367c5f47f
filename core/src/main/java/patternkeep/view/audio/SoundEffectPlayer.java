package patternkeep.view.audio;

import com.badlogic.gdx.audio.Sound;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.LongArray;

/** One sound effect and its voices. However many play it at once, it leaves the other effects their channels. */
final class SoundEffectPlayer implements Disposable {
    /** Of the device's 32. With all in use, the oldest gives way. */
    static final int MAX_VOICES = 5;

    /** After this many sources in one frame, only a louder one is worth a call to the device. */
    private static final int MAX_MIXED_SOURCES = 12;

    private final Sound sound;
    private final LongArray voices = new LongArray(MAX_VOICES);
    private final LoudnessAndPan newestVoice = new LoudnessAndPan();
    private long startedInFrame = -1;
    private int mixedSources;

    SoundEffectPlayer(Sound sound) {
        this.sound = sound;
    }

    void play(float loudness, float pan, float volume, long frame) {
        if (frame != startedInFrame) {
            startVoice(loudness * volume);
            startedInFrame = frame;
        }
        // Twelve sparks that meet a wall together would be one sound, twelve times as loud.
        if (mixedSources++ < MAX_MIXED_SOURCES || loudness > newestVoice.loudness()) {
            newestVoice.add(loudness, pan);
            sound.setPan(voices.peek(), newestVoice.pan(), newestVoice.loudness() * volume);
        }
    }

    private void startVoice(float volume) {
        if (voices.size == MAX_VOICES) {
            sound.stop(voices.removeIndex(0));
        }
        // The overload that takes a pan starts at full volume, and the mixer can catch it there.
        voices.add(sound.play(volume));
        newestVoice.reset();
        mixedSources = 0;
    }

    @Override
    public void dispose() {
        sound.dispose();
    }
}
