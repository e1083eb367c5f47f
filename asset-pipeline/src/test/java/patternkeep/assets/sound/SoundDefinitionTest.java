package patternkeep.assets.sound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SoundDefinitionTest {
    @TempDir
    Path folder;

    @Test
    void concertPitchIs440Hertz() throws IOException {
        double[] samples = render("music a;voice v sine release=.002;play v A4").samples();

        long rises = IntStream.range(1, samples.length)
                .filter(i -> samples[i - 1] < 0 && samples[i] >= 0)
                .count();
        assertThat(rises).isBetween(439L, 441L);
    }

    @Test
    void aTailWrapsRoundToTheStartOfTheLoop() throws IOException {
        double[] samples = render("music a;voice v sine release=.5;play v - A4").samples();

        assertThat(samples).hasSize(2 * 16_000);
        assertThat(Arrays.stream(samples, 0, 1000).max().orElseThrow()).isGreaterThan(0.05);
    }

    @Test
    void anAmbienceLastsAsLongAsItsHeadingSays() throws IOException {
        assertThat(render("ambience a length=2 rate=9000;layer noise length=3").samples())
                .hasSize(18_000);
    }

    @Test
    void aRepeatedNoteOfNoiseIsNotTheSameNoise() throws IOException {
        double[] samples =
                render("music a;voice v noise length=.1;play v C4 C4").samples();

        assertThat(Arrays.copyOf(samples, 1000)).isNotEqualTo(Arrays.copyOfRange(samples, 16_000, 17_000));
    }

    @Test
    void noiseDoesNotDependOnOtherSounds() throws IOException {
        double[] alone = render("effect a;layer noise").samples();

        assertThat(render("effect b;layer noise;effect a;layer noise").samples())
                .isEqualTo(alone);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '"', textBlock = """
            layer sine                                 @ 1: a recipe starts with 'effect', 'music' or
            effect a                                   @ 1: 'a' is silent
            effect a.b                                 @ 1: a name has only small letters
            effect a peak=0                            @ 1: peak must be from -60 to -6, not 0
            effect a;layer sign                        @ 2: expected sine, triangle
            effect a;layer sine pich=3                 @ 2: unknown setting 'pich'
            effect a;layer sine pitch=300>             @ 2: pitch must be a number
            effect a;layer sine;effect a               @ 3: there is already a sound named 'a'
            effect a;play v A4                         @ 2: no voice named 'v'
            effect a;voice v saw;play v H4             @ 3: expected a note
            music a;voice v saw;play v A4:3 |          @ 3: a bar line falls after 3 beats
            music a;voice v saw;voice w saw;play w A4  @ 2: this part ends after 0 beats
            music a bar=3;voice v saw;play v A4:4 |    @ 3: a bar line falls after 4 beats
            music a rate=100                           @ 1: rate must be from 8000 to 44100
            music a length=3                           @ 1: unknown setting 'length'
            music a rms=-6;voice v saw;play v A4       @ 1: the peaks pass
            """)
    void aMistakeNamesItsFileLineAndCause(String definition, String error) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> render(definition))
                .withMessageContaining("test.txt:" + error);
    }

    private WavFileReader render(String definition) throws IOException {
        Path source = folder.resolve("source");
        Files.writeString(
                Files.createDirectories(source.resolve("sound")).resolve("test.txt"), definition.replace(';', '\n'));
        new SoundFileBuilder().build(source, folder);
        return new WavFileReader(folder.resolve("sound/a.wav"));
    }
}
