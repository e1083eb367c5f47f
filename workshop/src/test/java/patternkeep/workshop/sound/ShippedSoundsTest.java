package patternkeep.workshop.sound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ShippedSoundsTest {

    static List<Path> effects() throws IOException {
        return sounds(false);
    }

    static List<Path> music() throws IOException {
        return sounds(true);
    }

    private static List<Path> sounds(boolean music) throws IOException {
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("assets.dir"), "sound"))) {
            return files.filter(file -> file.toString().endsWith(".wav") && isMusic(file) == music)
                    .toList();
        }
    }

    private static boolean isMusic(Path file) {
        return file.getFileName().toString().startsWith("music-");
    }

    @ParameterizedTest
    @MethodSource({"effects", "music"})
    void everySoundIsPlainPcmWithHeadroomAndNoOffset(Path file) throws IOException, UnsupportedAudioFileException {
        AudioFileFormat header = AudioSystem.getAudioFileFormat(file.toFile());
        AudioFormat expected = new AudioFormat(AudioSystem.NOT_SPECIFIED, 16, 1, true, false);
        double[] samples = new Recording(file).samples();

        assertThat(header.getFormat().matches(expected)).isTrue();
        assertThat(header.getFrameLength()).isEqualTo(samples.length);
        assertThat(peak(samples)).isLessThanOrEqualTo(Signal.amplitude(-6));
        assertThat(Arrays.stream(samples).average().orElseThrow()).isCloseTo(0, within(0.0005));
    }

    @ParameterizedTest
    @MethodSource("effects")
    void anEffectAnswersAtOnceAndWithoutClicks(Path file) throws IOException {
        double[] samples = new Recording(file).samples();

        int fiveMilliseconds = new Recording(file).rate() / 200;

        assertThat(peak(Arrays.copyOf(samples, fiveMilliseconds))).isGreaterThan(peak(samples) * 0.03);
        assertThat(samples[0]).isZero();
        assertThat(samples[samples.length - 1]).isZero();
    }

    @ParameterizedTest
    @MethodSource("music")
    void musicLoopsWithoutAJump(Path file) throws IOException {
        double[] samples = new Recording(file).samples();
        int last = samples.length - 1;

        double[] stepsBeforeSeam = IntStream.range(last - 100, last)
                .mapToDouble(i -> samples[i + 1] - samples[i])
                .toArray();
        assertThat(Math.abs(samples[0] - samples[last])).isLessThan(2 * peak(stepsBeforeSeam));
    }

    private static double peak(double[] samples) {
        return Arrays.stream(samples).map(Math::abs).max().orElseThrow();
    }
}
