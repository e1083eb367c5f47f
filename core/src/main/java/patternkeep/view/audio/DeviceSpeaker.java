package patternkeep.view.audio;

import static patternkeep.rules.DesignPattern.NULL_OBJECT;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.audio.Music;
import com.badlogic.gdx.files.FileHandle;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import patternkeep.rules.Role;
import patternkeep.tools.settings.Dial;
import patternkeep.tools.settings.Settings;
import patternkeep.view.art.StandIns;

/** Plays through the audio device, and loads each sound when it is first wanted. */
@Role(pattern = NULL_OBJECT, as = "real object")
public final class DeviceSpeaker implements Speaker {
    private static final float MUSIC_FADE_SECONDS = 1.2f;
    private static final float HUM_FADE_SECONDS = 0.3f;

    /** A vent puffs every few seconds, and opening its sound each time would make more garbage than the fight. */
    private static final float HUM_LINGER_SECONDS = 20;

    private final Supplier<Settings> settings;
    private final Map<String, Effect> effects = new HashMap<>();
    private final Loops music = new Loops(DeviceSpeaker::stream, MUSIC_FADE_SECONDS, 0);
    private final Loops hums = new Loops(DeviceSpeaker::stream, HUM_FADE_SECONDS, HUM_LINGER_SECONDS);

    public DeviceSpeaker(Supplier<Settings> settings) {
        this.settings = settings;
    }

    @Override
    public void play(String name, float loudness, float pan) {
        effects.computeIfAbsent(name, DeviceSpeaker::load)
                .play(loudness, pan, volume(Dial.EFFECTS_VOLUME), Gdx.graphics.getFrameId());
    }

    @Override
    public void hum(String name, float loudness, float pan) {
        hums.want(name, loudness, pan);
    }

    @Override
    public void loop(String name) {
        float seconds = Gdx.graphics.getDeltaTime();
        music.want(name, 1, 0);
        music.advance(seconds, volume(Dial.MUSIC_VOLUME));
        hums.advance(seconds, volume(Dial.EFFECTS_VOLUME));
    }

    private float volume(Dial dial) {
        return settings.get().get(dial) / 100f * settings.get().get(Dial.MASTER_VOLUME) / 100f;
    }

    private static Effect load(String name) {
        return new Effect(Gdx.audio.newSound(file(file(name).exists() ? name : StandIns.sound(name))));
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
        effects.values().forEach(Effect::dispose);
    }
}
