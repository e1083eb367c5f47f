package patternkeep.tools.campaign;

import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** A level's records, each from whichever play set it. A level that was only won with help has none. */
public record Best(OptionalInt steps, OptionalLong points, int relics) {
    static final Best NONE = new Best(OptionalInt.empty(), OptionalLong.empty(), 0);

    static Best of(Report report) {
        return report.meddled()
                ? NONE
                : new Best(
                        OptionalInt.of(report.steps()),
                        OptionalLong.of(report.points()),
                        report.relics().found());
    }

    Best or(Best other) {
        return new Best(
                IntStream.concat(steps.stream(), other.steps.stream()).min(),
                LongStream.concat(points.stream(), other.points.stream()).max(),
                Math.max(relics, other.relics));
    }
}
