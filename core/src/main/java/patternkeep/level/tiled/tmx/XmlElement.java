package patternkeep.level.tiled.tmx;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.io.PrintableText;
import patternkeep.io.SpellChecker;
import patternkeep.level.files.MapFile;
import patternkeep.level.tiled.GlobalTileIds;
import patternkeep.level.tiled.MapLimits;

/** An XML element with its position in the file. An attribute is validated only when it is read. */
final class XmlElement {
    /** Stricter than Java's own parser, which also accepts "Infinity", "0x1p4" and "16f". */
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

    private final String name;
    private final XmlTextPosition tag;
    /** Name, value, name, value and so on. An array needs far less memory than a {@code Map}. */
    private final String[] attributes;

    private final List<XmlElement> children = new ArrayList<>();
    private @Nullable Content content;

    XmlElement(String name, XmlTextPosition tag, String[] attributes) {
        this.name = name;
        this.tag = tag;
        this.attributes = attributes;
    }

    String name() {
        return name;
    }

    boolean is(String wanted) {
        return name.equals(wanted);
    }

    FilePosition position() {
        return tag.position();
    }

    BadInputException error(String reason) {
        return tag.error(reason);
    }

    void add(XmlElement child) {
        children.add(child);
    }

    List<XmlElement> children() {
        return children;
    }

    List<XmlElement> children(String wanted) {
        return children.stream().filter(child -> child.is(wanted)).toList();
    }

    Optional<XmlElement> child(String wanted) {
        return children.stream().filter(child -> child.is(wanted)).findFirst();
    }

    Content content() {
        if (content == null) {
            content = new Content(tag);
        }
        return content;
    }

    Optional<String> attribute(String key) {
        for (int i = 0; i < attributes.length; i += 2) {
            if (attributes[i].equals(key)) {
                return Optional.of(attributes[i + 1]);
            }
        }
        return Optional.empty();
    }

    /** As in Tiled, a blank attribute counts as absent. All the {@code read} methods follow this rule. */
    String readText(String key, String fallback) {
        return attribute(key).filter(value -> !value.isBlank()).orElse(fallback);
    }

    boolean has(String key) {
        return !readText(key, "").isEmpty();
    }

    /** The file at a path that is relative to {@code owner}. An invalid path is reported at this element. */
    MapFile readFile(String key, MapFile owner) {
        try {
            return owner.sibling(readText(key, ""));
        } catch (BadInputException e) {
            throw error(e.reason());
        }
    }

    /** The length is limited, because changing the letter case of a long text can be very slow. */
    String readShortText(String key, String fallback) {
        String text = readText(key, fallback);
        if (text.length() > MapLimits.WORD_LENGTH) {
            throw attributeError(key, "is longer than the limit of " + MapLimits.WORD_LENGTH + " characters");
        }
        return text;
    }

    /** Accepts only the known words, in any letter case. */
    String readKeyword(String key, List<String> known, String fallback) {
        String written = readShortText(key, fallback).strip();
        String word = SpellChecker.normalise(written);
        if (!word.equals(fallback) && !known.contains(word)) {
            throw error(SpellChecker.unknownWordMessage(key, written, known));
        }
        return word;
    }

    /** Tiled 1.9 wrote {@code class} where the versions before and after it write {@code type}. */
    String readType(String fallback) {
        return readShortText("type", readShortText("class", fallback));
    }

    int readInt(String key, int min, int max) {
        if (!has(key)) {
            throw error("<" + name + "> needs the attribute '" + key + "'");
        }
        return readInt(key, min, max, 0);
    }

    int readInt(String key, int min, int max, int fallback) {
        return (int) readNumber(key, min, max, true, fallback);
    }

    int readGid(int fallback) {
        return (int) (long) readNumber("gid", 0, GlobalTileIds.MAX_GID, true, fallback);
    }

    double readPixels(String key, double fallback) {
        return readDouble(key, -MapLimits.PIXELS, MapLimits.PIXELS, fallback);
    }

    double readDouble(String key, int min, int max, double fallback) {
        return readNumber(key, min, max, false, fallback);
    }

    boolean readBoolean(String key, boolean fallback) {
        return switch (SpellChecker.normalise(
                readShortText(key, String.valueOf(fallback)).strip())) {
            case "1", "true" -> true;
            case "0", "false" -> false;
            default -> throw wrongValue(key, "0 or 1");
        };
    }

    private double readNumber(String key, long min, long max, boolean whole, double fallback) {
        if (!has(key)) {
            return fallback;
        }
        double value = parseNumber(readText(key, ""));
        if (value >= (double) min && value <= (double) max && (!whole || value == Math.rint(value))) {
            return value;
        }
        throw wrongValue(key, (whole ? "a whole number" : "a number") + " from " + min + " to " + max);
    }

    /** Returns NaN for text that is not a number. NaN fails every range check. */
    static double parseNumber(String text) {
        String number = text.strip();
        return DECIMAL.matcher(number).matches() ? Double.parseDouble(number) : Double.NaN;
    }

    private BadInputException wrongValue(String key, String wanted) {
        return attributeError(key, "must be " + wanted + ", not " + PrintableText.quote(readText(key, "")));
    }

    private BadInputException attributeError(String key, String reason) {
        return error("'" + key + "' of <" + name + "> " + reason);
    }

    /** What is between an element's tags: text, or a layer's {@code <tile>} elements packed into arrays. */
    static final class Content {
        private static final int[] NO_TILES = {};

        private final XmlTextPosition tag;
        private final StringBuilder text = new StringBuilder(0);
        private int[] gids = NO_TILES;
        private int[] indexesInFile = NO_TILES;
        private int tileCount;

        private Content(XmlTextPosition tag) {
            this.tag = tag;
        }

        void addText(String more) {
            text.append(more);
        }

        void addTile(int gid, int indexInFile) {
            if (tileCount == gids.length) {
                gids = Arrays.copyOf(gids, tileCount + tileCount / 2 + 1);
                indexesInFile = Arrays.copyOf(indexesInFile, gids.length);
            }
            gids[tileCount] = gid;
            indexesInFile[tileCount] = indexInFile;
            tileCount++;
        }

        CharSequence text() {
            return text;
        }

        /** Copies as many as fit, and returns how many there are. */
        int copyTiles(int[] target) {
            System.arraycopy(gids, 0, target, 0, Math.min(tileCount, target.length));
            return tileCount;
        }

        boolean isBlank() {
            return tileCount == 0 && text.chars().allMatch(Character::isWhitespace);
        }

        FilePosition positionOfTile(int number) {
            return tag.forwardTo(indexesInFile[number]).position();
        }

        /** Falls back to the element's position if a comment or an entity makes the text differ from the file. */
        FilePosition positionOfCharacter(int index) {
            XmlTextPosition start = tag.skipTag();
            boolean matchesFile = start.startsWith(text.substring(0, index));
            return matchesFile ? start.forwardTo(start.index() + index).position() : tag.position();
        }
    }
}
