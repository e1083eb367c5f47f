package patternkeep.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.stream.Stream;
import patternkeep.campaign.HighScoreFile;
import patternkeep.campaign.LevelHighScore;
import patternkeep.campaign.summary.FoundItemCount;
import patternkeep.campaign.summary.LevelSummary;
import patternkeep.campaign.summary.RecordEligibility;
import patternkeep.learn.lessons.LessonLibrary;
import patternkeep.learn.lessons.LessonProgress;
import patternkeep.learn.lessons.model.Lesson;
import patternkeep.learn.lessons.model.LessonPage;
import patternkeep.rules.DesignPattern;
import patternkeep.settings.BooleanSetting;
import patternkeep.settings.Settings;
import patternkeep.settings.SettingsFile;

/**
 * One text, used as the settings, high score and lesson progress files. Each is read, changed, saved and read again.
 */
record TomlFuzzTarget(Path home) implements FuzzTarget {
    private static final Lesson LESSON = new LessonLibrary().forPattern(DesignPattern.OBSERVER);
    private static final LevelSummary WIN = new LevelSummary(
            600,
            10,
            new FoundItemCount(0, 0),
            new FoundItemCount(0, 0),
            0,
            RecordEligibility.ELIGIBLE,
            Map.of(),
            Optional.empty());

    @Override
    public List<byte[]> seeds() {
        return FuzzSeeds.encoded(Stream.of(
                FuzzSeeds.text("settings/version-1.toml"),
                Settings.defaults().toToml(),
                "version = 1\n[done]\n\"observer\" = [\"Call the light\", \"Know its price\"]\n",
                "version = 1\n[level.1]\nwon = true\nseconds = 61.25\npoints = 900\nrelics = 1\n"));
    }

    @Override
    public List<String> dictionary() {
        return List.of(
                "[[",
                "]]",
                "{",
                "}",
                "\"\"\"",
                "'''",
                "\\u0000",
                "\\U0001F600",
                "\\uD800",
                "nan",
                "inf",
                "0x",
                "1979-05-27T07:32:00Z",
                " = ",
                " # ",
                ".");
    }

    @Override
    public boolean feed(byte[] input) throws IOException {
        try (Stream<Path> earlier = Files.list(home)) {
            earlier.forEach(file -> file.toFile().delete());
        }
        for (String name : List.of("settings", "records", "lessons")) {
            Files.write(home.resolve(name + ".toml"), input);
        }
        return runsWithoutNotice(this::changeSettings)
                | runsWithoutNotice(this::winALevel)
                | runsWithoutNotice(this::doAPage);
    }

    /**
     * {@code work} gets the notice listeners of two sessions, and returns whether the second saw the first's change.
     */
    private static boolean runsWithoutNotice(BiPredicate<Consumer<String>, Consumer<String>> work) {
        List<String> first = new CopyOnWriteArrayList<>();
        List<String> second = new ArrayList<>();
        boolean kept = work.test(first::add, second::add);
        FuzzAssertions.require(kept || !first.isEmpty(), "a change was lost without a word");
        FuzzAssertions.require(
                second.isEmpty() || !first.isEmpty(), "the game wrote a file that it refuses: " + second);
        first.forEach(FuzzAssertions::requirePrintable);
        return first.isEmpty();
    }

    private boolean changeSettings(Consumer<String> notices, Consumer<String> later) {
        Settings changed;
        try (SettingsFile file = SettingsFile.open(home, notices)) {
            changed = file.current();
            for (BooleanSetting toggle : BooleanSetting.values()) {
                changed = changed.with(toggle, !changed.isOn(toggle));
            }
            file.update(changed);
        }
        try (SettingsFile file = SettingsFile.open(home, later)) {
            return file.current().equals(changed);
        }
    }

    private boolean winALevel(Consumer<String> notices, Consumer<String> later) {
        LevelHighScore best = new HighScoreFile(home, notices).recordWin(1, WIN).after();
        HighScoreFile again = new HighScoreFile(home, later);
        again.load();
        return again.highScoreOf(1).equals(best);
    }

    private boolean doAPage(Consumer<String> notices, Consumer<String> later) {
        LessonPage page = LESSON.pages().get(1);
        new LessonProgress(home, notices).markDone(LESSON, page);
        return new LessonProgress(home, later).isDone(LESSON, page);
    }
}
