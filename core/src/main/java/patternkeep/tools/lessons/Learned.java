package patternkeep.tools.lessons;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import patternkeep.tools.storage.Aside;
import patternkeep.tools.storage.AtomicFile;
import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.Place;
import patternkeep.tools.text.Printable;
import patternkeep.tools.text.Spelling;
import patternkeep.tools.text.UserFile;
import patternkeep.tools.text.UserText;

/** The pages that the learner has done, and the file that keeps them. No trouble with the file stops a lesson. */
public final class Learned {
    private static final long VERSION = 1;
    private static final int LIMIT_MEBIBYTES = 1;

    private final Path file;
    private final Consumer<String> notices;
    private final Map<String, Set<String>> done = new TreeMap<>();
    private final Set<String> told = new HashSet<>();

    public Learned(Path home, Consumer<String> notices) {
        this.file = home.resolve("lessons.toml");
        this.notices = notices;
        read();
    }

    public boolean isDone(Lesson lesson, Leaf leaf) {
        return done.getOrDefault(lesson.id(), Set.of()).contains(leaf.title());
    }

    public int doneOf(Lesson lesson, List<Leaf> leaves) {
        return (int) leaves.stream().filter(leaf -> isDone(lesson, leaf)).count();
    }

    /** The other chapters are for those who want more. */
    public boolean isFinished(Lesson lesson) {
        return lesson.chapters().get(0).leaves().stream().allMatch(leaf -> isDone(lesson, leaf));
    }

    public void note(Lesson lesson, Leaf leaf) {
        if (!pagesOf(lesson.id()).add(leaf.title())) {
            return;
        }
        // Read again, since another copy of the game may have added pages meanwhile.
        State state = read();
        try {
            if (state == State.DAMAGED) {
                tell("The file " + file + " is kept as " + Aside.move(file).getFileName() + ".");
            }
            if (state != State.NEWER) {
                AtomicFile.write(file, toToml().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            tell("Your progress cannot be saved in " + file + ", so it lasts until you quit.");
        }
    }

    private enum State {
        SOUND,
        DAMAGED,
        NEWER
    }

    /** Takes in whatever can be understood. */
    private State read() {
        if (!Files.exists(file)) {
            return State.SOUND;
        }
        try {
            String text = UserText.decode(file.toString(), UserFile.read(file, LIMIT_MEBIBYTES));
            return take(parse(text));
        } catch (BadInput fault) {
            tell(fault.getMessage());
            return State.DAMAGED;
        }
    }

    private TomlParseResult parse(String text) {
        try {
            return Toml.parse(text);
        } catch (StackOverflowError | RuntimeException overwhelmed) {
            throw new BadInput(Place.startOf(file.toString()), "this is not a file of progress");
        }
    }

    private State take(TomlParseResult toml) {
        boolean understood = true;
        long version = 0;
        for (Map.Entry<List<String>, Object> entry : toml.entryPathSet()) {
            List<String> key = entry.getKey().stream().map(Spelling::fold).toList();
            if (key.equals(List.of("version")) && entry.getValue() instanceof Long number) {
                version = number;
            } else if (key.size() == 2 && key.get(0).equals("done") && entry.getValue() instanceof TomlArray titles) {
                titles.toList().forEach(title -> pagesOf(key.get(1)).add(title.toString()));
            } else {
                understood = false;
            }
        }
        if (version > VERSION) {
            tell(file + " is from a newer Patternkeep, so new progress lasts until you quit.");
            return State.NEWER;
        }
        for (TomlParseError error : toml.errors()) {
            TomlPosition at = error.position();
            throw new BadInput(new Place(file.toString(), at.line(), at.column()), String.valueOf(error.getMessage()));
        }
        return understood ? State.SOUND : State.DAMAGED;
    }

    private Set<String> pagesOf(String id) {
        return done.computeIfAbsent(id, none -> new LinkedHashSet<>());
    }

    private String toToml() {
        StringBuilder text = new StringBuilder("version = " + VERSION + "\n\n[done]\n");
        done.forEach((id, titles) -> text.append(quoted(id))
                .append(titles.stream().map(Learned::quoted).collect(Collectors.joining(", ", " = [", "]\n"))));
        return text.toString();
    }

    private static String quoted(String text) {
        return "\"" + Toml.tomlEscape(text) + "\"";
    }

    private void tell(String notice) {
        if (told.add(notice)) {
            notices.accept(Printable.of(notice));
        }
    }
}
