package patternkeep.view.audio;

import static patternkeep.rules.DesignPattern.NULL_OBJECT;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.audio.Music;
import com.badlogic.gdx.files.FileHandle;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import patternkeep.rules.Role;
import patternkeep.settings.NumberSetting;
import patternkeep.settings.Settings;
import patternkeep.view.art.FallbackAssets;
import patternkeep.view.art.FunctionCache;

/** Plays through the audio device, and loads each sound on first use. */
@Role(pattern = NULL_OBJECT, as = "real object")
public final class DeviceSpeaker implements Speaker {
    private static final float MUSIC_FADE_SECONDS = 1.2f;
    private static final float LOOP_FADE_SECONDS = 0.3f;

    /** A vent burns every few seconds. Opening its sound file each time would create too much garbage. */
    private static final float LOOP_KEEP_OPEN_SECONDS = 20;

    private final Supplier<Settings> settings;
    private final Map<String, SingleSoundVoiceLimiter> effects = new HashMap<>();

    /** A user's fire mode can have any number of names, so those that share a file also share its loaded sound. */
    private final FunctionCache<String, String> effectFiles = new FunctionCache<>(DeviceSpeaker::findEffect);

    private final FadingSoundLoops music = new FadingSoundLoops(DeviceSpeaker::openStream, MUSIC_FADE_SECONDS, 0);
    private final FadingSoundLoops loopingEffects =
            new FadingSoundLoops(DeviceSpeaker::openStream, LOOP_FADE_SECONDS, LOOP_KEEP_OPEN_SECONDS);

    public DeviceSpeaker(Supplier<Settings> settings) {
        this.settings = settings;
    }

    @Override
    public void play(String name, float loudness, float pan) {
        effects.computeIfAbsent(effectFiles.of(name), DeviceSpeaker::loadEffect)
                .play(loudness, pan, volume(NumberSetting.EFFECTS_VOLUME), Gdx.graphics.getFrameId());
    }

    @Override
    public void keepLooping(String name, float loudness, float pan) {
        loopingEffects.request(name, loudness, pan);
    }

    @Override
    public void keepMusicPlaying(String name) {
        float seconds = Gdx.graphics.getDeltaTime();
        music.request(name, 1, 0);
        music.advance(seconds, volume(NumberSetting.MUSIC_VOLUME));
        loopingEffects.advance(seconds, volume(NumberSetting.EFFECTS_VOLUME));
    }

    private float volume(NumberSetting setting) {
        return settings.get().get(setting) / 100f * settings.get().get(NumberSetting.MASTER_VOLUME) / 100f;
    }

    private static String findEffect(String name) {
        String found = file(name).exists() ? name : FallbackAssets.sound(name);
        return file(found).exists() ? found : FallbackAssets.DEFAULT_SHOT_SOUND;
    }

    private static SingleSoundVoiceLimiter loadEffect(String name) {
        return new SingleSoundVoiceLimiter(Gdx.audio.newSound(file(name)));
    }

    private static Music openStream(String name) {
        return Gdx.audio.newMusic(file(name));
    }

    private static FileHandle file(String name) {
        return Gdx.files.classpath("assets/sound/" + name + ".wav");
    }

    @Override
    public void dispose() {
        music.dispose();
        loopingEffects.dispose();
        effects.values().forEach(SingleSoundVoiceLimiter::dispose);
    }
}
