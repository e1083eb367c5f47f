package patternkeep.assets.sound;

/** Finishes a mixed sound: removes the DC offset, smooths the ends and sets the volume. */
final class AudioMastering {
    /** Leaves headroom for several sounds that play at once. */
    static final double CEILING_DB = -6;

    private static final AudioFilter NO_DC = AudioFilter.withFixedCutoff(AudioFilter.Pass.HIGHPASS, 28);
    private static final double SETTLE_SECONDS = 0.1;
    private static final double FADE_SECONDS = 0.015;
    /** The end of a sound is cut off below this share of the peak. It cannot be heard, but would occupy a channel. */
    private static final double SILENCE_THRESHOLD = AudioBuffer.amplitude(-48);

    private AudioMastering() {}

    static AudioBuffer masterEffect(AudioBuffer mix, double peak) {
        AudioBuffer centred = withoutDcOffset(mix);
        double floor = centred.peak() * SILENCE_THRESHOLD;
        int last = centred.length() - 1;
        while (Math.abs(centred.get(last)) < floor) {
            last--;
        }
        int fade = mix.samplesIn(FADE_SECONDS);
        AudioBuffer out = centred.resized(last + fade);
        for (int i = 0; i < fade; i++) {
            int index = out.length() - 1 - i;
            out.set(index, out.get(index) * VolumeEnvelope.ease((double) i / fade));
        }
        out.scale(peak / out.peak());
        return out;
    }

    /** Sound that lasts past the end is added to the start, so the loop repeats without a gap. */
    static AudioBuffer masterLoop(AudioBuffer mix, double seconds, double rms) {
        AudioBuffer centred = withoutDcOffset(mix);
        AudioBuffer out = new AudioBuffer(mix.rate(), mix.samplesIn(seconds));
        for (int i = 0; i < centred.length(); i++) {
            out.add(i % out.length(), centred.get(i));
        }
        out.scale(rms / out.rms());
        return out;
    }

    private static AudioBuffer withoutDcOffset(AudioBuffer mix) {
        AudioBuffer centred = mix.resized(mix.length() + mix.samplesIn(SETTLE_SECONDS));
        NO_DC.apply(centred, 1);
        return centred;
    }
}
