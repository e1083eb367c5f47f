package patternkeep.assets.sound;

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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ShippedSoundsTest {

    static List<Path> effects() throws IOException {
        return sounds(false);
    }

    static List<Path> loops() throws IOException {
        return sounds(true);
    }

    private static List<Path> sounds(boolean loops) throws IOException {
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("assets.dir"), "sound"))) {
            return files.filter(file -> file.toString().endsWith(".wav") && isLoop(file) == loops)
                    .toList();
        }
    }

    private static boolean isLoop(Path file) {
        return file.getFileName().toString().matches("(music|ambience|near)-.*");
    }

    @ParameterizedTest
    @MethodSource({"effects", "loops"})
    void everySoundIsPlainPcmWithHeadroomAndNoOffset(Path file) throws IOException, UnsupportedAudioFileException {
        AudioFileFormat header = AudioSystem.getAudioFileFormat(file.toFile());
        AudioFormat expected = new AudioFormat(AudioSystem.NOT_SPECIFIED, 16, 1, true, false);
        double[] samples = new WavFileReader(file).samples();

        assertThat(header.getFormat().matches(expected)).isTrue();
        assertThat(header.getFrameLength()).isEqualTo(samples.length);
        assertThat(peak(samples)).isLessThanOrEqualTo(AudioBuffer.amplitude(-6));
        assertThat(Arrays.stream(samples).average().orElseThrow()).isCloseTo(0, within(0.0005));
    }

    @ParameterizedTest
    @MethodSource("effects")
    void anEffectStartsAtOnceAndHasNoClicks(Path file) throws IOException {
        double[] samples = new WavFileReader(file).samples();

        int fiveMilliseconds = new WavFileReader(file).rate() / 200;

        assertThat(peak(Arrays.copyOf(samples, fiveMilliseconds))).isGreaterThan(peak(samples) * 0.03);
        assertThat(samples[0]).isZero();
        assertThat(samples[samples.length - 1]).isZero();
    }

    @ParameterizedTest
    @MethodSource("loops")
    void aLoopClosesWithoutAJump(Path file) throws IOException {
        double[] samples = new WavFileReader(file).samples();
        int last = samples.length - 1;

        double[] stepsBeforeSeam = IntStream.range(last - 100, last)
                .mapToDouble(i -> samples[i + 1] - samples[i])
                .toArray();
        assertThat(Math.abs(samples[0] - samples[last])).isLessThan(2 * peak(stepsBeforeSeam));
    }

    @Test
    void everyPieceOfMusicIsAsLoudAsTheRest() throws IOException {
        List<Path> music = loops().stream()
                .filter(file -> file.getFileName().toString().startsWith("music-"))
                .toList();

        assertThat(music).isNotEmpty().allSatisfy(file -> {
            double power = Arrays.stream(new WavFileReader(file).samples())
                    .map(sample -> sample * sample)
                    .average()
                    .orElseThrow();
            assertThat(10 * Math.log10(power)).isCloseTo(-26, within(1.0));
        });
    }

    @Test
    void allSoundsTogetherAreUnder22Megabytes() throws IOException {
        long bytes = 0;
        for (Path file : Stream.concat(effects().stream(), loops().stream()).toList()) {
            bytes += Files.size(file);
        }

        assertThat(bytes).isLessThan(22_000_000);
    }

    private static double peak(double[] samples) {
        return Arrays.stream(samples).map(Math::abs).max().orElseThrow();
    }
}
