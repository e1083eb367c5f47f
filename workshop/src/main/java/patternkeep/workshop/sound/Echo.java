package patternkeep.workshop.sound;

import java.util.function.UnaryOperator;
import patternkeep.workshop.pixels.SourceLine;

/** Distinct repeats, each quieter and duller than the last. */
final class Echo implements UnaryOperator<Signal> {
    private static final double INAUDIBLE = Signal.amplitude(-54);
    private static final Filter WALL = Filter.steady(Filter.Pass.LOWPASS, 4000);

    private final double delaySeconds;
    private final double gain;

    Echo(SourceLine line) {
        Settings settings = new Settings(line, 1);
        delaySeconds = settings.number("delay", 0.15, 0.005, 2);
        gain = Signal.amplitude(settings.number("gain", -10, -40, -2));
        settings.rejectUnread();
    }

    @Override
    public Signal apply(Signal dry) {
        Signal out = dry.resized(dry.length());
        Signal repeat = dry.resized(dry.length());
        int offset = 0;
        for (double level = gain; level > INAUDIBLE; level *= gain) {
            offset += dry.samplesIn(delaySeconds);
            WALL.apply(repeat, 1);
            out.mix(repeat, offset, level);
        }
        return out;
    }
}
