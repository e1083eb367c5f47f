package patternkeep.tools.campaign;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.Consumer;
import patternkeep.rules.Ticks;
import patternkeep.tools.storage.ProgressFile;

/** The levels that have been won and their records, kept in {@code records.toml}. */
public final class Records {
    private static final long VERSION = 1;
    /** Far more than a recording can hold, and few enough to count in ticks. */
    private static final double MOST_SECONDS = 1e7;

    private final Map<Integer, Best> won = new TreeMap<>();
    private final ProgressFile file;

    /** A level's records on either side of a win. */
    public record Update(Best before, Best after) {
        public boolean isFastest() {
            return !after.steps().equals(before.steps());
        }

        public boolean isRichest() {
            return !after.points().equals(before.points());
        }

        public boolean hasMostRelics() {
            return after.relics() > before.relics();
        }
    }

    public Records(Path home, Consumer<String> notices) {
        file = new ProgressFile(home.resolve("records.toml"), VERSION, this::take, notices);
    }

    /** Takes in the file, which another copy of the game may have added to. */
    public void load() {
        file.load();
    }

    public boolean isWon(int level) {
        return won.containsKey(level);
    }

    public boolean isOpen(int level) {
        return level == 1 || isWon(level - 1) || isWon(level);
    }

    public Best of(int level) {
        return won.getOrDefault(level, Best.NONE);
    }

    public Update note(int level, Report report) {
        load();
        Best before = of(level);
        Best after = won.merge(level, Best.of(report), Best::or);
        file.save(this::toToml);
        return new Update(before, after);
    }

    private boolean take(List<String> key, Object value) {
        if (key.size() != 3 || !key.get(0).equals("level") || !key.get(1).matches("[1-9][0-9]?")) {
            return false;
        }
        if (key.get(2).equals("won") && value.equals(false)) {
            return true;
        }
        Optional<Best> best = read(key.get(2), value);
        best.ifPresent(found -> won.merge(Integer.valueOf(key.get(1)), found, Best::or));
        return best.isPresent();
    }

    private static Optional<Best> read(String name, Object value) {
        if (name.equals("seconds")
                && value instanceof Number time
                && time.doubleValue() > 0
                && time.doubleValue() < MOST_SECONDS) {
            int steps = (int) Math.max(1, Math.round(time.doubleValue() * Ticks.PER_SECOND));
            return Optional.of(new Best(OptionalInt.of(steps), OptionalLong.empty(), 0));
        }
        if (name.equals("points") && value instanceof Long points && points >= 0) {
            return Optional.of(new Best(OptionalInt.empty(), OptionalLong.of(points), 0));
        }
        if (name.equals("relics") && value instanceof Long relics && relics >= 0 && relics <= Integer.MAX_VALUE) {
            return Optional.of(new Best(OptionalInt.empty(), OptionalLong.empty(), relics.intValue()));
        }
        return name.equals("won") && value.equals(true) ? Optional.of(Best.NONE) : Optional.empty();
    }

    private String toToml() {
        StringBuilder text = new StringBuilder();
        won.forEach((level, best) -> {
            text.append("\n[level." + level + "]\nwon = true\n");
            // Hundredths are finer than ticks, so the time reads back exactly.
            best.steps()
                    .ifPresent(steps ->
                            text.append(String.format(Locale.ROOT, "seconds = %.2f\n", steps * Ticks.SECONDS_EACH)));
            best.points().ifPresent(points -> text.append("points = " + points + "\n"));
            text.append("relics = " + best.relics() + "\n");
        });
        return text.toString();
    }
}
