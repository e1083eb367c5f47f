package patternkeep.view.audio;

import static patternkeep.rules.DesignPattern.NULL_OBJECT;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.audio.Music;
import com.badlogic.gdx.audio.Sound;
import com.badlogic.gdx.files.FileHandle;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import patternkeep.rules.Role;
import patternkeep.tools.settings.Dial;
import patternkeep.tools.settings.Settings;

/** Plays through the audio device, and loads each sound when it is first wanted. */
@Role(pattern = NULL_OBJECT, as = "real object")
public final class DeviceSpeaker implements Speaker {
    private final Supplier<Settings> settings;
    private final Map<String, Sound> sounds = new HashMap<>();
    private final Map<String, Long> lastFrame = new HashMap<>();
    private @Nullable Music music;
    private String musicName = "";

    public DeviceSpeaker(Supplier<Settings> settings) {
        this.settings = settings;
    }

    @Override
    public void play(String sound, float loudness, float pan) {
        // Twelve sparks that meet a wall together would be one sound, twelve times as loud.
        Long frame = Gdx.graphics.getFrameId();
        if (!frame.equals(lastFrame.put(sound, frame))) {
            sounds.computeIfAbsent(sound, name -> Gdx.audio.newSound(file(name)))
                    .play(loudness * volume(Dial.EFFECTS_VOLUME), 1, pan);
        }
    }

    @Override
    public void loop(String name) {
        if (music == null || !name.equals(musicName)) {
            stopMusic();
            musicName = name;
            music = Gdx.audio.newMusic(file(name));
            music.setLooping(true);
            music.setVolume(volume(Dial.MUSIC_VOLUME));
            music.play();
        }
        music.setVolume(volume(Dial.MUSIC_VOLUME));
    }

    private float volume(Dial dial) {
        return settings.get().get(dial) / 100f * settings.get().get(Dial.MASTER_VOLUME) / 100f;
    }

    private static FileHandle file(String name) {
        return Gdx.files.classpath("assets/sound/" + name + ".wav");
    }

    private void stopMusic() {
        if (music != null) {
            music.dispose();
        }
    }

    @Override
    public void dispose() {
        stopMusic();
        sounds.values().forEach(Sound::dispose);
    }
}
