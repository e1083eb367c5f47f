package patternkeep.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SoundIT extends WindowTest {
    @Test
    void theEerieSoundIsHeardOnceThoughItsZoneIsEnteredTwice() throws IOException {
        Path heard = home.resolve("heard.wav");
        String level = new Corridor().zone("eerie", 13, 60).saveIn(home);
        try (RunningGame game =
                RunningGame.start(List.of("-jar", RunningGame.JAR), toFile(heard), display, home, "--level", level)) {
            game.await("^page play");
            display.send("keydown d");
            game.awaitX(x -> x > 14);
            display.send("keyup d keydown a");
            game.awaitX(x -> x < 12);
            display.send("keyup a keydown d");
            game.awaitX(x -> x > 14);
            display.send("keyup d");
            game.awaitTicks(180);
        }

        Recording mix = Recording.of(heard, 2);
        Path sounds = Path.of(System.getProperty("assets.dir"), "sound");
        assertThat(mix.timesItHolds(Recording.of(sounds.resolve("eerie.wav"), 1)))
                .isEqualTo(1);
        assertThat(mix.timesItHolds(Recording.of(sounds.resolve("win.wav"), 1))).isZero();
    }

    @Test
    void withNoAudioDeviceTheGameIsSilentAndPlays() throws IOException {
        Map<String, String> none = Map.of("ALSOFT_DRIVERS", "none-such");
        try (RunningGame game =
                RunningGame.start(List.of("-jar", RunningGame.JAR), none, display, home, "--level", "1")) {
            game.await("^speaker SilentSpeaker");
            game.await("^page play");
            keys(game, "space", "cue=LAND");
        }
    }

    @Test
    void aSoundComesFromItsSideAndFadesWithDistance() throws Exception {
        Path heard = home.resolve("heard.wav");
        Path tests = Path.of(SoundIT.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        List<String> check = List.of("-cp", RunningGame.JAR + File.pathSeparator + tests, Soundcheck.class.getName());
        List<String> groups = List.of("lunge@-10", "lunge@10", "lunge@26", "lunge@40", "lunge@-30+lunge@10", "wave@40");
        Map<String, Ears> ears = new HashMap<>();
        try (RunningGame game = RunningGame.start(check, toFile(heard), display, home, String.join(" ", groups))) {
            int from = 0;
            for (String group : groups) {
                int to = Integer.parseInt(game.await("^recorded (\\d+)").group(1));
                ears.put(group, Ears.of(heard, from, to));
                from = to;
            }
        }

        assertThat(ears.get("lunge@-10").rightOverLeft()).isBetween(-14.0, -5.0);
        assertThat(ears.get("lunge@10").rightOverLeft()).isBetween(5.0, 14.0);
        double near = ears.get("lunge@10").both();
        assertThat(ears.get("lunge@26").both()).isBetween(near - 14, near - 7);
        assertThat(ears.get("lunge@40").both()).as("out of earshot").isLessThan(near - 35);
        assertThat(ears.get("lunge@-30+lunge@10").both())
                .as("a far twin hides nothing")
                .isCloseTo(near, within(2.0));
        assertThat(ears.get("wave@40").both()).as("the king carries").isGreaterThan(near - 6);
    }

    /** The variables that make OpenAL record, in place of playing. */
    private Map<String, String> toFile(Path heard) throws IOException {
        Path config = Files.writeString(home.resolve("alsoft.conf"), """
                [general]
                frequency=44100
                channels=stereo
                sample-type=int16
                [wave]
                file=%s
                """.formatted(heard));
        return Map.of("ALSOFT_DRIVERS", "wave", "ALSOFT_CONF", config.toString());
    }
}
