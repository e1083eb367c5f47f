package patternkeep.view.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.audio.Music;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FadingSoundLoopsTest {
    private static final float FRAME_SECONDS = 1 / 32f;

    private final List<String> opened = new ArrayList<>();
    /** The volumes of the streams that are open. */
    private final Map<String, Float> volumes = new HashMap<>();

    private FadingSoundLoops loops = new FadingSoundLoops(this::open, 1, 0);

    @Test
    void oneLoopFadesOutAsTheNextFadesIn() {
        play("gate", 32);
        play("boss", 8);
        assertThat(volumes).isEqualTo(Map.of("gate", 0.75f, "boss", 0.25f));

        play("boss", 24);
        assertThat(volumes).isEqualTo(Map.of("boss", 1f));
    }

    @Test
    void aLoopThatIsRequestedAgainInTimeContinues() {
        play("gate", 32);
        play("boss", 8);
        play("gate", 8);

        assertThat(opened).containsExactly("gate", "boss");
        assertThat(volumes).isEqualTo(Map.of("gate", 1f));
    }

    @Test
    void aSilentLoopKeepsItsFileOpenForTheGivenTime() {
        loops = new FadingSoundLoops(this::open, 1, 2);
        play("vent", 32);
        play("torch", 64);
        assertThat(volumes).containsEntry("vent", 0f);

        play("vent", 32);
        play("torch", 64);
        assertThat(opened).containsExactly("vent", "torch");

        play("torch", 32);
        assertThat(volumes).containsOnlyKeys("torch");
    }

    @Test
    void aLongFrameDoesNotSkipTheFade() {
        play("title", 32);
        loops.advance(3, 1);

        assertThat(volumes.get("title")).isCloseTo(0.95f, within(0.01f));
    }

    @Test
    void theVolumeSettingActsAtOnce() {
        play("title", 32);
        loops.request("title", 1, 0);
        loops.advance(FRAME_SECONDS, 0);

        assertThat(volumes).isEqualTo(Map.of("title", 0f));
    }

    private void play(String name, int frames) {
        for (int i = 0; i < frames; i++) {
            loops.request(name, 1, 0);
            loops.advance(FRAME_SECONDS, 1);
        }
    }

    private Music open(String name) {
        opened.add(name);
        return (Music) Proxy.newProxyInstance(
                Music.class.getClassLoader(),
                new Class<?>[] {Music.class},
                (self, call, args) -> switch (call.getName()) {
                    case "setPan" -> volumes.put(name, (Float) args[1]);
                    case "pause" -> volumes.put(name, 0f);
                    case "dispose" -> volumes.remove(name);
                    default -> null;
                });
    }
}
