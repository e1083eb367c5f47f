package patternkeep.assets.sound;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** Whether a sound is an effect, music or ambience, with the default level, sample rate and bit depth of each. */
enum SoundCategory {
    EFFECT("peak", -12, 44_100, 16),
    // The loops are most of the download. With 12 bits, the low bits are zero and compress well.
    MUSIC("rms", -26, 16_000, 12),
    AMBIENCE("rms", -40, 8000, 12);

    private final String levelKey;
    private final double decibels;
    private final int rateHz;
    private final int bits;

    SoundCategory(String levelKey, double decibels, int rateHz, int bits) {
        this.levelKey = levelKey;
        this.decibels = decibels;
        this.rateHz = rateHz;
        this.bits = bits;
    }

    static Optional<SoundCategory> named(String word) {
        return Arrays.stream(values())
                .filter(purpose -> purpose.name().toLowerCase(Locale.ROOT).equals(word))
                .findFirst();
    }

    double level(SoundParameterParser heading) {
        return AudioBuffer.amplitude(heading.number(levelKey, decibels, -60, AudioMastering.CEILING_DB));
    }

    int rate(SoundParameterParser heading) {
        return (int) heading.number("rate", rateHz, AMBIENCE.rateHz, EFFECT.rateHz);
    }

    int bits() {
        return bits;
    }
}
