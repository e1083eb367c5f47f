package patternkeep.level.tiled;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.io.PrintableText;
import patternkeep.io.SpellChecker;
import patternkeep.level.files.MapLimits;

/** An XML element with its position in the file. An attribute is validated only when it is read. */
public final class XmlElement {
    private final String name;
    private final XmlTextPosition tag;
    /** Name, value, name, value and so on. An array needs far less memory than a {@code Map}. */
    private final String[] attributes;

    private final List<XmlElement> children = new ArrayList<>();
    private @Nullable XmlElementContent content;

    public XmlElement(String name, XmlTextPosition tag, String[] attributes) {
        this.name = name;
        this.tag = tag;
        this.attributes = attributes;
    }

    public String name() {
        return name;
    }

    public boolean is(String wanted) {
        return name.equals(wanted);
    }

    public FilePosition place() {
        return tag.place();
    }

    public BadInputException error(String reason) {
        return tag.error(reason);
    }

    public void add(XmlElement child) {
        children.add(child);
    }

    public List<XmlElement> children() {
        return children;
    }

    public List<XmlElement> children(String wanted) {
        return children.stream().filter(child -> child.is(wanted)).toList();
    }

    public Optional<XmlElement> child(String wanted) {
        return children.stream().filter(child -> child.is(wanted)).findFirst();
    }

    public XmlElementContent content() {
        if (content == null) {
            content = new XmlElementContent(tag);
        }
        return content;
    }

    public Optional<String> attribute(String key) {
        for (int i = 0; i < attributes.length; i += 2) {
            if (attributes[i].equals(key)) {
                return Optional.of(attributes[i + 1]);
            }
        }
        return Optional.empty();
    }

    /** As in Tiled, a blank attribute counts as absent. All the {@code read} methods follow this rule. */
    public Optional<String> nonBlankAttribute(String key) {
        return attribute(key).filter(value -> !value.isBlank());
    }

    public String readText(String key, String fallback) {
        return nonBlankAttribute(key).orElse(fallback);
    }

    /** The length is limited, because changing the letter case of a long text can be very slow. */
    public String readShortText(String key, String fallback) {
        String label = readText(key, fallback);
        if (label.length() > MapLimits.WORD_LENGTH) {
            throw error("'" + key + "' of <" + name + "> is longer than the limit of " + MapLimits.WORD_LENGTH
                    + " characters");
        }
        return label;
    }

    /** Accepts only the known words, in any letter case. */
    public String readKeyword(String key, List<String> known, String fallback) {
        String written = readShortText(key, fallback).strip();
        String word = SpellChecker.normalise(written);
        if (!word.equals(fallback) && !known.contains(word)) {
            throw error(SpellChecker.unknownWordMessage(key, written, known));
        }
        return word;
    }

    /** Tiled 1.9 wrote {@code class} where the versions before and after it write {@code type}. */
    public String readType(String fallback) {
        return readShortText("type", readShortText("class", fallback));
    }

    public int readInt(String key, int min, int max) {
        if (nonBlankAttribute(key).isEmpty()) {
            throw error("<" + name + "> needs the attribute '" + key + "'");
        }
        return readInt(key, min, max, 0);
    }

    public int readInt(String key, int min, int max, int fallback) {
        return (int) readLong(key, min, max, fallback);
    }

    public int readGid(int fallback) {
        return (int) readLong("gid", 0, TiledNumberParser.MAX_GID, fallback);
    }

    public double readPixels(String key, double fallback) {
        return readDouble(key, -MapLimits.PIXELS, MapLimits.PIXELS, fallback);
    }

    double readDouble(String key, int min, int max, double fallback) {
        Optional<String> written = nonBlankAttribute(key);
        if (written.isEmpty()) {
            return fallback;
        }
        double value = TiledNumberParser.parse(written.get());
        if (value >= min && value <= max) {
            return value;
        }
        throw wrongValue(key, "a number from " + min + " to " + max);
    }

    public boolean readBoolean(String key, boolean fallback) {
        return switch (SpellChecker.normalise(
                readShortText(key, String.valueOf(fallback)).strip())) {
            case "1", "true" -> true;
            case "0", "false" -> false;
            default -> throw wrongValue(key, "0 or 1");
        };
    }

    private long readLong(String key, long min, long max, long fallback) {
        Optional<String> written = nonBlankAttribute(key);
        if (written.isEmpty()) {
            return fallback;
        }
        double value = TiledNumberParser.parse(written.get());
        if (value >= (double) min && value <= (double) max && value == Math.rint(value)) {
            return (long) value;
        }
        throw wrongValue(key, "a whole number from " + min + " to " + max);
    }

    private BadInputException wrongValue(String key, String wanted) {
        return error("'" + key + "' of <" + name + "> must be " + wanted + ", not "
                + PrintableText.quote(readText(key, "")));
    }
}
