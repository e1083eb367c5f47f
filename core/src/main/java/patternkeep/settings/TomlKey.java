package patternkeep.settings;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import patternkeep.io.SpellChecker;

/** A dotted TOML key, such as {@code audio.music-volume}, with each part as the user wrote it. */
record TomlKey(List<String> parts) {
    static final TomlKey ROOT = new TomlKey(List.of());

    // The repeats are bounded because the regex engine recurses on them.
    private static final String PART =
            "[\\p{L}\\p{M}\\p{N}_-]++|\"[^\"\\\\\\n]*+(?:\\\\.[^\"\\\\\\n]*+){0,64}\"|'[^'\\n]*+'";
    static final String SYNTAX = "(?:" + PART + ")(?:\\h*+\\.\\h*+(?:" + PART + ")){0,15}";
    private static final Pattern PARTS = Pattern.compile(PART);

    static TomlKey parse(String dotted) {
        return new TomlKey(
                PARTS.matcher(dotted).results().map(part -> part.group()).toList());
    }

    /** Converts a name to lower case, and {@code _} to {@code -}. */
    static String normalise(String name) {
        return SpellChecker.normalise(name.strip()).replace('_', '-');
    }

    /** One part, normalised and without quotes. Empty if the key has no such part. */
    String normalisedPart(int index) {
        if (index >= size()) {
            return "";
        }
        String part = parts.get(index);
        boolean quoted = part.startsWith("\"") || part.startsWith("'");
        return normalise(quoted ? part.substring(1, part.length() - 1) : part);
    }

    int size() {
        return parts.size();
    }

    TomlKey append(TomlKey inner) {
        return new TomlKey(Stream.concat(parts.stream(), inner.parts.stream()).toList());
    }

    /** The key as it is written inside the table of its first {@code count} parts. */
    TomlKey withoutFirst(int count) {
        return new TomlKey(parts.subList(count, size()));
    }

    @Override
    public String toString() {
        return String.join(".", parts);
    }
}
