package patternkeep.tools.storage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.Place;
import patternkeep.tools.text.Printable;
import patternkeep.tools.text.Spelling;
import patternkeep.tools.text.UserFile;
import patternkeep.tools.text.UserText;

/**
 * A TOML file of things that only ever add up, such as pages read or best times. Its owner keeps them in memory, so no
 * trouble with the file stops the game, and reading it twice does no harm.
 */
public final class ProgressFile {
    private static final int LIMIT_MEBIBYTES = 1;

    private final Path file;
    private final long version;
    private final BiPredicate<List<String>, Object> owner;
    private final Consumer<String> notices;
    private final Set<String> told = new HashSet<>();

    private enum State {
        SOUND,
        DAMAGED,
        NEWER
    }

    /** {@code owner} is offered each key, in lower case, with its value, and says whether it understood them. */
    public ProgressFile(Path file, long version, BiPredicate<List<String>, Object> owner, Consumer<String> notices) {
        this.file = file;
        this.version = version;
        this.owner = owner;
        this.notices = notices;
    }

    /** Hands the owner whatever can be understood. */
    public void load() {
        read();
    }

    /** Loads first, since another copy of the game may have written meanwhile. {@code tables} follow the version. */
    public void save(Supplier<String> tables) {
        State state = read();
        try {
            if (state == State.DAMAGED) {
                tell("The file " + file + " is kept as " + Aside.move(file).getFileName() + ".");
            }
            if (state != State.NEWER) {
                String text = "version = " + version + "\n" + tables.get();
                AtomicFile.write(file, text.getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            tell("Your progress cannot be saved in " + file + ", so it lasts until you quit.");
        }
    }

    private State read() {
        if (!Files.exists(file)) {
            return State.SOUND;
        }
        try {
            return take(parse(UserText.decode(file.toString(), UserFile.read(file, LIMIT_MEBIBYTES))));
        } catch (BadInput fault) {
            tell(fault.getMessage());
            return State.DAMAGED;
        }
    }

    private TomlParseResult parse(String text) {
        try {
            return Toml.parse(text);
        } catch (StackOverflowError | AssertionError | RuntimeException overwhelmed) {
            throw new BadInput(Place.startOf(file.toString()), "this is not a file of progress");
        }
    }

    private State take(TomlParseResult toml) {
        List<BadInput> faults = new ArrayList<>();
        toml.errors().forEach(error -> faults.add(fault(error.position(), String.valueOf(error.getMessage()))));
        long written = 0;
        for (Map.Entry<List<String>, Object> entry : toml.entryPathSet()) {
            List<String> key = entry.getKey().stream().map(Spelling::fold).toList();
            boolean isVersion = key.equals(List.of("version"));
            if (isVersion && entry.getValue() instanceof Long number) {
                written = number;
            } else if (isVersion) {
                faults.add(fault(
                        toml.inputPositionOf(entry.getKey()), "version must be a whole number, such as " + version));
            } else if (!owner.test(key, entry.getValue())) {
                String name = Printable.quoted(String.join(".", entry.getKey()));
                faults.add(
                        fault(toml.inputPositionOf(entry.getKey()), name + " is unknown, or cannot have this value"));
            }
        }
        if (written > version) {
            tell(file + " is from a newer Patternkeep, so new progress lasts until you quit.");
            return State.NEWER;
        }
        if (!faults.isEmpty()) {
            throw faults.get(0);
        }
        return State.SOUND;
    }

    private BadInput fault(@Nullable TomlPosition at, String reason) {
        String name = file.toString();
        return new BadInput(at == null ? Place.startOf(name) : new Place(name, at.line(), at.column()), reason);
    }

    private void tell(String notice) {
        if (told.add(notice)) {
            notices.accept(Printable.of(notice));
        }
    }
}
