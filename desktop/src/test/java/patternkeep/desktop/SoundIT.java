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

class SoundIT extends WindowTestBase {
    @Test
    void theEerieSoundIsHeardOnceThoughItsZoneIsEnteredTwice() throws IOException {
        Path heard = home.resolve("heard.wav");
        String level = new CorridorTestMap().zone("eerie", 13, 60).saveIn(home);
        try (RunningGameProcess game = RunningGameProcess.start(
                List.of("-jar", RunningGameProcess.JAR), toFile(heard), display, home, "--level", level)) {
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

        WavSoundMatcher mix = WavSoundMatcher.of(heard, 2);
        Path sounds = Path.of(System.getProperty("assets.dir"), "sound");
        assertThat(mix.countOccurrences(WavSoundMatcher.of(sounds.resolve("eerie.wav"), 1)))
                .isEqualTo(1);
        assertThat(mix.countOccurrences(WavSoundMatcher.of(sounds.resolve("win.wav"), 1)))
                .isZero();
    }

    @Test
    void withNoAudioDeviceTheGameIsSilentAndPlays() throws IOException {
        Map<String, String> none = Map.of("ALSOFT_DRIVERS", "none-such");
        try (RunningGameProcess game = RunningGameProcess.start(
                List.of("-jar", RunningGameProcess.JAR), none, display, home, "--level", "1")) {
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
        List<String> check = List.of(
                "-cp", RunningGameProcess.JAR + File.pathSeparator + tests, PositionalSoundPlayer.class.getName());
        List<String> groups = List.of("lunge@-10", "lunge@10", "lunge@26", "lunge@40", "lunge@-30+lunge@10", "wave@40");
        Map<String, StereoLoudness> loudness = new HashMap<>();
        try (RunningGameProcess game =
                RunningGameProcess.start(check, toFile(heard), display, home, String.join(" ", groups))) {
            int from = 0;
            for (String group : groups) {
                int to = Integer.parseInt(game.await("^recorded (\\d+)").group(1));
                loudness.put(group, StereoLoudness.of(heard, from, to));
                from = to;
            }
        }

        assertThat(loudness.get("lunge@-10").rightOverLeft()).isBetween(-14.0, -5.0);
        assertThat(loudness.get("lunge@10").rightOverLeft()).isBetween(5.0, 14.0);
        double near = loudness.get("lunge@10").both();
        assertThat(loudness.get("lunge@26").both()).isBetween(near - 14, near - 7);
        assertThat(loudness.get("lunge@40").both()).as("out of earshot").isLessThan(near - 35);
        assertThat(loudness.get("lunge@-30+lunge@10").both())
                .as("a far twin hides nothing")
                .isCloseTo(near, within(2.0));
        assertThat(loudness.get("wave@40").both()).as("the king carries").isGreaterThan(near - 6);
    }

    /** The environment variables that make OpenAL write to a file instead of playing. */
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
