package patternkeep.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;

/**
 * A TOML file of progress, such as lesson pages read or best times. Progress only grows until it is reset, so loading the
 * file twice is harmless. The caller keeps the values in memory, so a problem with the file never stops the
 * game.
 */
public final class ProgressFile {
    private static final int LIMIT_MEBIBYTES = 1;

    private final Path file;
    private final long version;
    private final BiPredicate<List<String>, Object> entryHandler;
    private final Consumer<String> notices;
    private final Set<String> shownNotices = new HashSet<>();

    private enum State {
        VALID,
        DAMAGED,
        NEWER
    }

    /** {@code entryHandler} gets each key, in lower case, with its value. It returns whether it understood them. */
    public ProgressFile(
            Path file, long version, BiPredicate<List<String>, Object> entryHandler, Consumer<String> notices) {
        this.file = file;
        this.version = version;
        this.entryHandler = entryHandler;
        this.notices = notices;
    }

    /** Passes every readable entry to the entry handler. */
    public void load() {
        read();
    }

    /**
     * Loads first, because another copy of the game may have saved. {@code tables} is the text after the version line.
     */
    public void save(Supplier<String> tables) {
        State state = read();
        try {
            if (state == State.DAMAGED) {
                notifyOnce("The file " + file + " is kept as "
                        + FileBackup.move(file).getFileName() + ".");
            }
            if (state != State.NEWER) {
                write(tables);
            }
        } catch (IOException e) {
            notifyOnce("Your progress cannot be saved in " + file + ", so it is lost when you quit.");
        }
    }

    /**
     * Copies the file, lets the caller forget some values, and writes the rest. If this fails, the file is unchanged.
     *
     * @return the copy, or nothing if there was no file
     */
    public Optional<Path> reset(Runnable forget, Supplier<String> tables) throws IOException {
        if (read() == State.NEWER) {
            throw new IOException(file + " is from a newer Patternkeep");
        }
        if (!Files.exists(file)) {
            forget.run();
            return Optional.empty();
        }
        Path copy = FileBackup.copy(file, Files.readAllBytes(file));
        forget.run();
        try {
            write(tables);
        } catch (IOException e) {
            // The file still has the values, so the caller must get them back.
            read();
            throw e;
        }
        return Optional.of(copy);
    }

    private void write(Supplier<String> tables) throws IOException {
        String text = "version = " + version + "\n" + tables.get();
        AtomicFileWriter.write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    private State read() {
        if (!Files.exists(file)) {
            return State.VALID;
        }
        try {
            return readEntries(parse(TextDecoder.decode(file.toString(), UserFileReader.read(file, LIMIT_MEBIBYTES))));
        } catch (BadInputException error) {
            notifyOnce(error.getMessage());
            return State.DAMAGED;
        }
    }

    private TomlParseResult parse(String text) {
        try {
            return Toml.parse(text);
        } catch (StackOverflowError | AssertionError | RuntimeException parserFailure) {
            throw BadInputException.inFile(file.toString(), "this is not a progress file");
        }
    }

    private State readEntries(TomlParseResult toml) {
        List<BadInputException> errors = new ArrayList<>();
        toml.errors().forEach(error -> errors.add(errorAt(error.position(), String.valueOf(error.getMessage()))));
        long fileVersion = 0;
        for (Map.Entry<List<String>, Object> entry : toml.entryPathSet()) {
            List<String> key =
                    entry.getKey().stream().map(SpellChecker::normalise).toList();
            TomlPosition position = toml.inputPositionOf(entry.getKey());
            boolean isVersion = key.equals(List.of("version"));
            if (isVersion && entry.getValue() instanceof Long number) {
                fileVersion = number;
            } else if (isVersion) {
                errors.add(errorAt(position, "version must be a whole number, such as " + version));
            } else if (!entryHandler.test(key, entry.getValue())) {
                String name = PrintableText.quote(String.join(".", entry.getKey()));
                errors.add(errorAt(position, name + " is unknown, or cannot have this value"));
            }
        }
        if (fileVersion > version) {
            notifyOnce(file + " is from a newer Patternkeep, so new progress is lost when you quit.");
            return State.NEWER;
        }
        if (!errors.isEmpty()) {
            throw errors.get(0);
        }
        return State.VALID;
    }

    private BadInputException errorAt(@Nullable TomlPosition at, String reason) {
        String name = file.toString();
        return new BadInputException(
                at == null ? FilePosition.startOf(name) : new FilePosition(name, at.line(), at.column()), reason);
    }

    private void notifyOnce(String notice) {
        if (shownNotices.add(notice)) {
            notices.accept(PrintableText.escape(notice));
        }
    }
}
