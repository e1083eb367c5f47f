package patternkeep.view.audio;

import static patternkeep.rules.DesignPattern.NULL_OBJECT;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.audio.Music;
import com.badlogic.gdx.audio.Sound;
import com.badlogic.gdx.files.FileHandle;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import patternkeep.rules.Role;
import patternkeep.tools.settings.Dial;
import patternkeep.tools.settings.Settings;

/** Plays through the audio device, and loads each sound when it is first wanted. */
@Role(pattern = NULL_OBJECT, as = "real object")
public final class DeviceSpeaker implements Speaker {
    private static final float MUSIC_FADE_SECONDS = 1.2f;
    private static final float HUM_FADE_SECONDS = 0.3f;

    private final Supplier<Settings> settings;
    private final Map<String, Sound> sounds = new HashMap<>();
    private final Map<String, Started> latest = new HashMap<>();
    private final Loops music = new Loops(DeviceSpeaker::stream, MUSIC_FADE_SECONDS);
    private final Loops hums = new Loops(DeviceSpeaker::stream, HUM_FADE_SECONDS);

    private record Started(long frame, long id, Heard heard) {}

    public DeviceSpeaker(Supplier<Settings> settings) {
        this.settings = settings;
    }

    @Override
    public void play(String name, float loudness, float pan) {
        Sound sound = sounds.computeIfAbsent(name, unused -> Gdx.audio.newSound(file(name)));
        long frame = Gdx.graphics.getFrameId();
        float volume = volume(Dial.EFFECTS_VOLUME);
        Heard heard = new Heard(loudness, pan);
        Started twin = latest.get(name);
        if (twin == null || twin.frame() != frame) {
            // The overload that takes a pan starts at full volume, and the mixer can catch it there.
            long id = sound.play(loudness * volume);
            sound.setPan(id, pan, loudness * volume);
            latest.put(name, new Started(frame, id, heard));
        } else {
            // Twelve sparks that meet a wall together would be one sound, twelve times as loud.
            Heard both = twin.heard().with(heard);
            sound.setPan(twin.id(), both.pan(), both.loudness() * volume);
            latest.put(name, new Started(frame, twin.id(), both));
        }
    }

    @Override
    public void hum(String name, float loudness, float pan) {
        hums.want(name, new Heard(loudness, pan));
    }

    @Override
    public void loop(String name) {
        float seconds = Gdx.graphics.getDeltaTime();
        music.want(name, Heard.ALL_AROUND);
        music.advance(seconds, volume(Dial.MUSIC_VOLUME));
        hums.advance(seconds, volume(Dial.EFFECTS_VOLUME));
    }

    private float volume(Dial dial) {
        return settings.get().get(dial) / 100f * settings.get().get(Dial.MASTER_VOLUME) / 100f;
    }

    private static Music stream(String name) {
        return Gdx.audio.newMusic(file(name));
    }

    private static FileHandle file(String name) {
        return Gdx.files.classpath("assets/sound/" + name + ".wav");
    }

    @Override
    public void dispose() {
        music.dispose();
        hums.dispose();
        sounds.values().forEach(Sound::dispose);
    }
}
