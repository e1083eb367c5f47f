package patternkeep.lens.reflect;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import patternkeep.rules.DesignPattern;

/** The one-line definition of each role in each pattern. The resource file describes its own format. */
public final class RoleGlossary {
    private static final String FILE = "/patternkeep/pattern-roles.txt";
    private static final String EVERY_PATTERN = "*";
    private static final List<Entry> ENTRIES = read();

    /** One line of the file. */
    public record Entry(String patternId, String role, String definition) {
        public boolean defines(PatternRole other) {
            return belongsTo(other.pattern()) && role.equalsIgnoreCase(other.name());
        }

        private boolean belongsTo(DesignPattern pattern) {
            return patternId.equals(EVERY_PATTERN) || patternId.equals(pattern.id());
        }
    }

    private RoleGlossary() {}

    public static List<Entry> entries() {
        return ENTRIES;
    }

    /** Empty for a role that a user's own class has invented. */
    public static Optional<String> definitionOf(PatternRole role) {
        return ENTRIES.stream()
                .filter(entry -> entry.defines(role))
                .map(Entry::definition)
                .findFirst();
    }

    public static List<String> rolesOf(DesignPattern pattern) {
        return ENTRIES.stream()
                .filter(entry -> entry.belongsTo(pattern))
                .map(Entry::role)
                .toList();
    }

    private static List<Entry> read() {
        try (InputStream in = Objects.requireNonNull(RoleGlossary.class.getResourceAsStream(FILE), FILE)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("//"))
                    .map(line -> line.split("\\|", 3))
                    .map(cells -> new Entry(cells[0].strip(), cells[1].strip(), cells[2].strip()))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + FILE, e);
        }
    }
}
