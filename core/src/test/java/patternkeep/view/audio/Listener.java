package patternkeep.view.audio;

import java.util.HashMap;
import java.util.Map;

/** A speaker that notes what it is asked for. */
final class Listener implements Speaker {
    final Map<String, Heard> heard = new HashMap<>();

    @Override
    public void play(String sound, float loudness, float pan) {
        heard.put(sound, new Heard().add(loudness, pan));
    }

    @Override
    public void hum(String sound, float loudness, float pan) {
        play(sound, loudness, pan);
    }

    @Override
    public void loop(String music) {
        play(music);
    }

    @Override
    public void dispose() {}
}
