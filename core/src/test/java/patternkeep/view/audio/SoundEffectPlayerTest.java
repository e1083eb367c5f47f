package patternkeep.view.audio;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.audio.Sound;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SoundEffectPlayerTest {
    /** The volumes of the voices that are playing. */
    private final Map<Long, Float> volumes = new HashMap<>();

    private final SingleSoundVoiceLimiter effect = new SingleSoundVoiceLimiter(sound());
    private long started;
    private int calls;

    @Test
    void aThousandHitsInOneFrameAreOneVoiceAsLoudAsTheLoudest() {
        for (int hit = 0; hit < 1000; hit++) {
            effect.play(hit == 700 ? 0.75f : 0.25f, 0, 1, 0);
        }

        assertThat(volumes).isEqualTo(Map.of(1L, 0.75f));
        assertThat(calls).isLessThan(20);
    }

    @Test
    void theOldestVoiceIsStoppedAtTheLimit() {
        for (int frame = 0; frame <= SingleSoundVoiceLimiter.MAX_VOICES; frame++) {
            effect.play(1, 0, 1, frame);
        }

        assertThat(volumes).hasSize(SingleSoundVoiceLimiter.MAX_VOICES).doesNotContainKey(1L);
    }

    private Sound sound() {
        return (Sound) Proxy.newProxyInstance(
                Sound.class.getClassLoader(), new Class<?>[] {Sound.class}, (self, call, args) -> {
                    calls++;
                    return switch (call.getName()) {
                        case "play" -> ++started;
                        case "setPan" -> volumes.put((Long) args[0], (Float) args[2]);
                        case "stop" -> volumes.remove((Long) args[0]);
                        default -> null;
                    };
                });
    }
}
