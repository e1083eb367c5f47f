package patternkeep.campaign;

import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import patternkeep.campaign.summary.LevelSummary;

/** A level's best time, points and relics. Each may come from a different play.  */
public record LevelHighScore(OptionalInt steps, OptionalLong points, int relics) {
    static final LevelHighScore NONE = new LevelHighScore(OptionalInt.empty(), OptionalLong.empty(), 0);

    static LevelHighScore of(LevelSummary summary) {
        return summary.eligibility().refusal().isPresent()
                ? NONE
                : new LevelHighScore(
                        OptionalInt.of(summary.steps()),
                        OptionalLong.of(summary.points()),
                        summary.relics().found());
    }

    LevelHighScore merge(LevelHighScore other) {
        return new LevelHighScore(
                IntStream.concat(steps.stream(), other.steps.stream()).min(),
                LongStream.concat(points.stream(), other.points.stream()).max(),
                Math.max(relics, other.relics));
    }
}
