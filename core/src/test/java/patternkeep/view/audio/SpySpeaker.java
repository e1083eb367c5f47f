package patternkeep.view.audio;

import java.util.HashMap;
import java.util.Map;

/** A speaker that records what it is asked to play. */
final class SpySpeaker implements Speaker {
    final Map<String, LoudnessAndPan> played = new HashMap<>();

    @Override
    public void play(String sound, float loudness, float pan) {
        played.put(sound, new LoudnessAndPan().add(loudness, pan));
    }

    @Override
    public void keepLooping(String sound, float loudness, float pan) {
        play(sound, loudness, pan);
    }

    @Override
    public void keepMusicPlaying(String music) {
        play(music);
    }

    @Override
    public void dispose() {}
}
