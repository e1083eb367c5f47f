package patternkeep.learn.lessons;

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
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.io.SpellChecker;
import patternkeep.io.TextDecoder;
import patternkeep.io.UserFileReader;
import patternkeep.learn.lessons.model.Lesson;
import patternkeep.learn.lessons.parser.InvalidLessonException;
import patternkeep.learn.lessons.parser.LessonParser;
import patternkeep.learn.lessons.pictures.PictureFolder;
import patternkeep.lens.instrument.LensClassAndSourceReader;
import patternkeep.lens.source.SourceFileFinder;
import patternkeep.rules.DesignPattern;

/** The lessons that come with the game, and those that a teacher adds. */
public final class LessonLibrary {
    /**
     * The ids of the built-in lessons, in the suggested order: the patterns that a player has already met come first.
     * A pattern's own lesson has the pattern's id.
     */
    public static final List<String> BUILT_IN_IDS = List.of(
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
            "interpreter",
            "look-alikes");

    private static final int MAX_FILE_MEBIBYTES = 2;
    private static final int MAX_CHARACTERS = 300_000;
    private static final int MAX_ADDED_LESSONS = 50;

    private final LensClassAndSourceReader code = LensClassAndSourceReader.ofGame();
    private final SourceFileFinder sources = new SourceFileFinder(code);
    private final Map<String, Lesson> builtIn = new HashMap<>();

    public Lesson forPattern(DesignPattern pattern) {
        return builtIn(pattern.id());
    }

    synchronized Lesson builtIn(String id) {
        return builtIn.computeIfAbsent(id, unread -> {
            String file = "assets/lessons/" + id + ".md";
            return read(file, code.read(file).orElseThrow(() -> errorIn(file, "no such file")), PictureFolder.none());
        });
    }

    /** A teacher's changed copy of a built-in lesson is not one, even if it has the same id. */
    public boolean isBuiltIn(Lesson lesson) {
        return BUILT_IN_IDS.contains(lesson.id())
                && builtIn(lesson.id())
                        .pages()
                        .get(0)
                        .position()
                        .equals(lesson.pages().get(0).position());
    }

    public List<Lesson> builtIn() {
        return BUILT_IN_IDS.stream().map(this::builtIn).toList();
    }

    /**
     * The lessons in the per-user folder's {@code lessons}, sorted by file name. A file with an error is reported and
     * skipped.
     */
    public List<Lesson> addedIn(Path home, Consumer<BadInputException> errors) {
        Map<String, Lesson> added = new LinkedHashMap<>();
        for (Path file : filesIn(home.resolve("lessons"), errors)) {
            try {
                Lesson lesson = open(file);
                if (added.containsKey(lesson.id()) || BUILT_IN_IDS.contains(lesson.id())) {
                    throw errorIn(file.toString(), "another lesson has the id '" + lesson.id() + "'");
                }
                added.put(lesson.id(), lesson);
            } catch (BadInputException error) {
                errors.accept(error);
            }
        }
        return List.copyOf(added.values());
    }

    private static List<Path> filesIn(Path folder, Consumer<BadInputException> errors) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> all = Files.list(folder)) {
            List<Path> files = all.filter(file ->
                            String.valueOf(file.getFileName()).matches("(?is)[^.].*\\.md") && Files.isRegularFile(file))
                    .sorted()
                    .toList();
            if (files.size() > MAX_ADDED_LESSONS) {
                errors.accept(errorIn(folder.toString(), "only the first " + MAX_ADDED_LESSONS + " lessons are read"));
            }
            return files.stream().limit(MAX_ADDED_LESSONS).toList();
        } catch (IOException e) {
            errors.accept(UserFileReader.readError(folder.toString(), e));
            return List.of();
        }
    }

    /** A lesson by its id, or else by the path of its file. */
    public Lesson find(String idOrFile, Path home) {
        String id = SpellChecker.normalise(idOrFile);
        if (BUILT_IN_IDS.contains(id)) {
            return builtIn(id);
        }
        Path file = UserFileReader.pathOf(idOrFile);
        if (id.endsWith(".md") || Files.isRegularFile(file)) {
            return open(file);
        }
        List<BadInputException> errors = new ArrayList<>();

        List<String> known = new ArrayList<>(BUILT_IN_IDS);
        for (Lesson lesson : addedIn(home, errors::add)) {
            if (lesson.id().equals(id)) {
                return lesson;
            }
            known.add(lesson.id());
        }
        for (BadInputException error : errors) {
            if (error instanceof InvalidLessonException invalid
                    && invalid.readablePart().id().equals(id)) {
                throw invalid;
            }
        }
        // The lesson that was asked for may be the one that cannot be read.
        String unread = errors.isEmpty()
                ? ""
                : " (not read: " + errors.get(0).errors().get(0).getMessage() + ")";
        throw errorIn(idOrFile, SpellChecker.unknownWordMessage("lesson", idOrFile, known) + unread);
    }

    private Lesson open(Path file) {
        return read(file.toString(), UserFileReader.read(file, MAX_FILE_MEBIBYTES), PictureFolder.beside(file));
    }

    private Lesson read(String file, byte[] bytes, PictureFolder pictures) {
        String text = TextDecoder.decode(file, bytes);
        if (text.length() > MAX_CHARACTERS) {
            throw errorIn(file, "a lesson may have at most " + MAX_CHARACTERS + " characters");
        }
        return LessonParser.parse(file, text, sources, pictures);
    }

    private static BadInputException errorIn(String file, String reason) {
        return new BadInputException(FilePosition.startOf(file), reason);
    }
}
