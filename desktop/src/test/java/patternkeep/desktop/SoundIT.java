package patternkeep.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SoundIT extends WindowTest {
    @Test
    void theEerieSoundIsHeardOnceThoughItsZoneIsEnteredTwice() throws IOException {
        Path heard = home.resolve("heard.wav");
        Path config = Files.writeString(home.resolve("alsoft.conf"), """
                [general]
                frequency=44100
                channels=stereo
                sample-type=int16
                [wave]
                file=%s
                """.formatted(heard));
        Map<String, String> toFile = Map.of("ALSOFT_DRIVERS", "wave", "ALSOFT_CONF", config.toString());
        String level = new Corridor().zone("eerie", 13, 60).saveIn(home);
        try (RunningGame game =
                RunningGame.start(List.of("-jar", RunningGame.JAR), toFile, display, home, "--level", level)) {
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
}
