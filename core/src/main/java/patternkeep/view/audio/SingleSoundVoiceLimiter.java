package patternkeep.view.audio;

import com.badlogic.gdx.audio.Sound;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.LongArray;

/** Plays one sound effect. It limits the copies that play at once (its voices), so that other effects get channels. */
final class SingleSoundVoiceLimiter implements Disposable {
    /** The device has 32 channels. At this limit, the oldest voice is stopped. */
    static final int MAX_VOICES = 5;

    /** After this many sources in one frame, only a louder one changes the voice. */
    private static final int MAX_MIXED_SOURCES = 12;

    private final Sound sound;
    private final LongArray voices = new LongArray(MAX_VOICES);
    private final LoudnessAndPan newestVoice = new LoudnessAndPan();
    private long startedInFrame = -1;
    private int mixedSources;

    SingleSoundVoiceLimiter(Sound sound) {
        this.sound = sound;
    }

    void play(float loudness, float pan, float volume, long frame) {
        if (frame != startedInFrame) {
            startVoice(loudness * volume);
            startedInFrame = frame;
        }
        // Sources in one frame share a voice. Otherwise twelve sparks on a wall would be twelve times as loud.
        if (mixedSources++ < MAX_MIXED_SOURCES || loudness > newestVoice.loudness()) {
            newestVoice.add(loudness, pan);
            sound.setPan(voices.peek(), newestVoice.pan(), newestVoice.loudness() * volume);
        }
    }

    private void startVoice(float volume) {
        if (voices.size == MAX_VOICES) {
            sound.stop(voices.removeIndex(0));
        }
        // The overload that takes a pan starts at full volume, which can be heard for a moment.
        voices.add(sound.play(volume));
        newestVoice.reset();
        mixedSources = 0;
    }

    @Override
    public void dispose() {
        sound.dispose();
    }
}
