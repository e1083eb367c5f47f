package patternkeep.tools.lessons;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import patternkeep.rules.DesignPattern;
import patternkeep.tools.lens.probe.Code;
import patternkeep.tools.lens.source.Sources;
import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.Place;
import patternkeep.tools.text.Spelling;
import patternkeep.tools.text.UserFile;
import patternkeep.tools.text.UserText;

/** The lessons that come with the game, and those that a teacher adds. */
public final class Library {
    /**
     * The ids of the built-in lessons, in the suggested order: the patterns that a player has already felt come first.
     * A pattern's own lesson has the pattern's id.
     */
    public static final List<String> ORDER = List.of(
            "command",
            "chain-of-responsibility",
            "decorator",
            "observer",
            "mediator",
            "state",
            "strategy",
            "null-object",
            "template-method",
            "iterator",
            "memento",
            "visitor",
            "interpreter");

    private static final int LIMIT_MEBIBYTES = 1;
    private static final int LONGEST_TEXT = 100_000;
    private static final int MOST_ADDED = 50;

    private final Code code = Code.ofGame();
    private final Sources sources = new Sources(code);
    private final Map<String, Lesson> builtIn = new HashMap<>();

    public Lesson of(DesignPattern pattern) {
        return builtIn(pattern.id());
    }

    synchronized Lesson builtIn(String id) {
        return builtIn.computeIfAbsent(id, unread -> {
            String file = "assets/lessons/" + id + ".md";
            return read(file, code.read(file).orElseThrow(() -> new BadInput(Place.startOf(file), "no such file")));
        });
    }

    public List<Lesson> builtIn() {
        return ORDER.stream().map(this::builtIn).toList();
    }

    /** The files in {@code lessons} in the per-user folder, by name. One with a fault is reported and left out. */
    public List<Lesson> addedIn(Path home, Consumer<BadInput> faults) {
        Map<String, Lesson> added = new LinkedHashMap<>();
        for (Path file : filesIn(home.resolve("lessons"), faults)) {
            try {
                Lesson lesson = open(file);
                if (added.containsKey(lesson.id()) || ORDER.contains(lesson.id())) {
                    throw new BadInput(
                            Place.startOf(file.toString()), "another lesson has the id '" + lesson.id() + "'");
                }
                added.put(lesson.id(), lesson);
            } catch (BadInput fault) {
                faults.accept(fault);
            }
        }
        return List.copyOf(added.values());
    }

    private static List<Path> filesIn(Path folder, Consumer<BadInput> faults) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> all = Files.list(folder)) {
            List<Path> files = all.filter(file ->
                            String.valueOf(file.getFileName()).matches("(?is)[^.].*\\.md") && Files.isRegularFile(file))
                    .sorted()
                    .toList();
            if (files.size() > MOST_ADDED) {
                faults.accept(new BadInput(
                        Place.startOf(folder.toString()), "only the first " + MOST_ADDED + " lessons are read"));
            }
            return files.stream().limit(MOST_ADDED).toList();
        } catch (IOException e) {
            faults.accept(UserFile.unreadable(folder.toString(), e));
            return List.of();
        }
    }

    /** A lesson by its id, or else by the path of its file. */
    public Lesson find(String idOrFile, Path home) {
        String id = Spelling.fold(idOrFile);
        if (ORDER.contains(id)) {
            return builtIn(id);
        }
        Path file = UserFile.pathOf(idOrFile);
        if (id.endsWith(".md") || Files.isRegularFile(file)) {
            return open(file);
        }
        List<BadInput> faults = new ArrayList<>();
        List<Lesson> added = addedIn(home, faults::add);
        List<String> known = new ArrayList<>(ORDER);
        added.forEach(lesson -> known.add(lesson.id()));
        return added.stream()
                .filter(lesson -> lesson.id().equals(id))
                .findFirst()
                .orElseThrow(() -> {
                    // The lesson that was asked for may be the one that cannot be read.
                    String unread = faults.isEmpty()
                            ? ""
                            : " (not read: " + faults.get(0).getMessage() + ")";
                    return new BadInput(Place.startOf(idOrFile), Spelling.unknown("lesson", idOrFile, known) + unread);
                });
    }

    private Lesson open(Path file) {
        return read(file.toString(), UserFile.read(file, LIMIT_MEBIBYTES));
    }

    private Lesson read(String file, byte[] bytes) {
        String text = UserText.decode(file, bytes);
        if (text.length() > LONGEST_TEXT) {
            throw new BadInput(Place.startOf(file), "a lesson may have at most " + LONGEST_TEXT + " characters");
        }
        return LessonReader.read(file, text, sources);
    }
}
