package patternkeep.campaign;

import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import patternkeep.campaign.summary.LevelSummary;

/** A level's records, each from whichever play set it. A level that was only won with help has none. */
public record LevelHighScore(OptionalInt steps, OptionalLong points, int relics) {
    static final LevelHighScore NONE = new LevelHighScore(OptionalInt.empty(), OptionalLong.empty(), 0);

    static LevelHighScore of(LevelSummary report) {
        return report.usedConsole()
                ? NONE
                : new LevelHighScore(
                        OptionalInt.of(report.steps()),
                        OptionalLong.of(report.points()),
                        report.relics().found());
    }

    LevelHighScore merge(LevelHighScore other) {
        return new LevelHighScore(
                IntStream.concat(steps.stream(), other.steps.stream()).min(),
                LongStream.concat(points.stream(), other.points.stream()).max(),
                Math.max(relics, other.relics));
    }
}
