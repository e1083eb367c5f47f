package patternkeep.campaign;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.Consumer;
import patternkeep.campaign.summary.LevelSummary;
import patternkeep.io.ProgressFile;
import patternkeep.rules.TickRate;

/** The levels that have been won and their high scores, kept in {@code records.toml}. */
public final class HighScoreFile {
    private static final long VERSION = 1;
    /** Longer than any recording, and small enough to count in ticks without overflow. */
    private static final double MAX_SECONDS = 1e7;

    private final Map<Integer, LevelHighScore> won = new TreeMap<>();
    private final ProgressFile file;

    /** A level's high score before and after a win. */
    public record Update(LevelHighScore before, LevelHighScore after) {
        public boolean isFastest() {
            return !after.steps().equals(before.steps());
        }

        public boolean hasMostPoints() {
            return !after.points().equals(before.points());
        }

        public boolean hasMostRelics() {
            return after.relics() > before.relics();
        }
    }

    public HighScoreFile(Path home, Consumer<String> notices) {
        file = new ProgressFile(home.resolve("records.toml"), VERSION, this::readEntry, notices);
    }

    /** Merges in the file, which another running game may have changed. */
    public void load() {
        file.load();
    }

    public boolean isWon(int level) {
        return won.containsKey(level);
    }

    public boolean isUnlocked(int level) {
        return level == 1 || isWon(level - 1) || isWon(level);
    }

    public LevelHighScore highScoreOf(int level) {
        return won.getOrDefault(level, LevelHighScore.NONE);
    }

    public Update recordWin(int level, LevelSummary summary) {
        load();
        LevelHighScore before = highScoreOf(level);
        LevelHighScore after = won.merge(level, LevelHighScore.of(summary), LevelHighScore::merge);
        file.save(this::toToml);
        return new Update(before, after);
    }

    private boolean readEntry(List<String> key, Object value) {
        if (key.size() != 3 || !key.get(0).equals("level") || !key.get(1).matches("[1-9][0-9]?")) {
            return false;
        }
        if (key.get(2).equals("won") && value.equals(false)) {
            return true;
        }
        Optional<LevelHighScore> best = parseValue(key.get(2), value);
        best.ifPresent(found -> won.merge(Integer.valueOf(key.get(1)), found, LevelHighScore::merge));
        return best.isPresent();
    }

    private static Optional<LevelHighScore> parseValue(String name, Object value) {
        if (name.equals("seconds")
                && value instanceof Number time
                && time.doubleValue() > 0
                && time.doubleValue() < MAX_SECONDS) {
            int steps = (int) Math.max(1, Math.round(time.doubleValue() * TickRate.PER_SECOND));
            return Optional.of(new LevelHighScore(OptionalInt.of(steps), OptionalLong.empty(), 0));
        }
        if (name.equals("points") && value instanceof Long points && points >= 0) {
            return Optional.of(new LevelHighScore(OptionalInt.empty(), OptionalLong.of(points), 0));
        }
        if (name.equals("relics") && value instanceof Long relics && relics >= 0 && relics <= Integer.MAX_VALUE) {
            return Optional.of(new LevelHighScore(OptionalInt.empty(), OptionalLong.empty(), relics.intValue()));
        }
        return name.equals("won") && value.equals(true) ? Optional.of(LevelHighScore.NONE) : Optional.empty();
    }

    private String toToml() {
        StringBuilder text = new StringBuilder();
        won.forEach((level, best) -> {
            text.append("\n[level." + level + "]\nwon = true\n");
            // A hundredth of a second is shorter than a tick, so the time reads back exactly.
            best.steps()
                    .ifPresent(steps -> text.append(
                            String.format(Locale.ROOT, "seconds = %.2f\n", steps * TickRate.SECONDS_PER_TICK)));
            best.points().ifPresent(points -> text.append("points = " + points + "\n"));
            text.append("relics = " + best.relics() + "\n");
        });
        return text.toString();
    }
}
