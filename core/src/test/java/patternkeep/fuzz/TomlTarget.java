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
import patternkeep.rules.DesignPattern;
import patternkeep.tools.campaign.Best;
import patternkeep.tools.campaign.Haul;
import patternkeep.tools.campaign.Records;
import patternkeep.tools.campaign.Report;
import patternkeep.tools.lessons.Leaf;
import patternkeep.tools.lessons.Learned;
import patternkeep.tools.lessons.Lesson;
import patternkeep.tools.lessons.Library;
import patternkeep.tools.settings.Settings;
import patternkeep.tools.settings.SettingsFile;
import patternkeep.tools.settings.Toggle;

/** One text as the settings, the records and the lessons done. Each is read, changed, written and read again. */
record TomlTarget(Path home) implements Target {
    private static final Lesson LESSON = new Library().of(DesignPattern.OBSERVER);
    private static final Report WIN =
            new Report(600, 10, new Haul(0, 0), new Haul(0, 0), 0, false, Map.of(), Optional.empty());

    @Override
    public List<byte[]> seeds() {
        return Seeds.encoded(Stream.of(
                Seeds.text("settings/version-1.toml"),
                Settings.defaults().toToml(),
                "version = 1\n[done]\n\"observer\" = [\"Call the light\", \"Know its price\"]\n",
                "version = 1\n[level.1]\nwon = true\nseconds = 61.25\npoints = 900\nrelics = 1\n"));
    }

    @Override
    public List<String> words() {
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
        return isQuiet(this::changeSettings) | isQuiet(this::winALevel) | isQuiet(this::doAPage);
    }

    /** Work is given the listeners of two sittings, and returns whether the second found the first one's change. */
    private static boolean isQuiet(BiPredicate<Consumer<String>, Consumer<String>> work) {
        List<String> first = new CopyOnWriteArrayList<>();
        List<String> second = new ArrayList<>();
        boolean kept = work.test(first::add, second::add);
        Contract.require(kept || !first.isEmpty(), "a change was lost without a word");
        Contract.require(second.isEmpty() || !first.isEmpty(), "the game wrote a file that it refuses: " + second);
        first.forEach(Contract::requirePrintable);
        return first.isEmpty();
    }

    private boolean changeSettings(Consumer<String> notices, Consumer<String> later) {
        Settings changed;
        try (SettingsFile file = SettingsFile.open(home, notices)) {
            changed = file.current();
            for (Toggle toggle : Toggle.values()) {
                changed = changed.with(toggle, !changed.isOn(toggle));
            }
            file.update(changed);
        }
        try (SettingsFile file = SettingsFile.open(home, later)) {
            return file.current().equals(changed);
        }
    }

    private boolean winALevel(Consumer<String> notices, Consumer<String> later) {
        Best best = new Records(home, notices).note(1, WIN).after();
        Records again = new Records(home, later);
        again.load();
        return again.of(1).equals(best);
    }

    private boolean doAPage(Consumer<String> notices, Consumer<String> later) {
        Leaf page = LESSON.leaves().get(1);
        new Learned(home, notices).note(LESSON, page);
        return new Learned(home, later).isDone(LESSON, page);
    }
}
