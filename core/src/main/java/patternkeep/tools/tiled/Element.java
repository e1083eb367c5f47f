package patternkeep.tools.tiled;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.Place;
import patternkeep.tools.text.Printable;
import patternkeep.tools.text.Spelling;

/** An XML element. Its attributes are checked as they are read, so those that nobody reads may hold anything. */
final class Element {
    private final String name;
    private final Spot tag;
    /** Names and values in turn: far smaller than a map. */
    private final String[] attributes;

    private final List<Element> children = new ArrayList<>();
    private @Nullable Content content;

    Element(String name, Spot tag, String[] attributes) {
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

    Place place() {
        return tag.place();
    }

    BadInput fault(String reason) {
        return tag.fault(reason);
    }

    void add(Element child) {
        children.add(child);
    }

    List<Element> children() {
        return children;
    }

    List<Element> children(String wanted) {
        return children.stream().filter(child -> child.is(wanted)).toList();
    }

    Optional<Element> child(String wanted) {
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

    /** An empty attribute counts as absent, here and below, as it does in Tiled. */
    Optional<String> filled(String key) {
        return attribute(key).filter(value -> !value.isBlank());
    }

    String text(String key, String fallback) {
        return filled(key).orElse(fallback);
    }

    /** Text that is short enough to be compared without regard to letter case. */
    String label(String key, String fallback) {
        String label = text(key, fallback);
        if (label.length() > Limits.WORD_LETTERS) {
            throw fault("'" + key + "' of <" + name + "> is longer than the limit of " + Limits.WORD_LETTERS
                    + " characters");
        }
        return label;
    }

    /** One of a fixed set of words, in any letter case. */
    String word(String key, List<String> known, String fallback) {
        String written = label(key, fallback).strip();
        String word = Spelling.fold(written);
        if (!word.equals(fallback) && !known.contains(word)) {
            throw fault(Spelling.unknown(key, written, known));
        }
        return word;
    }

    /** Tiled 1.9 wrote {@code class} where the versions before and after it write {@code type}. */
    String type(String fallback) {
        return label("type", label("class", fallback));
    }

    int whole(String key, int least, int most) {
        if (filled(key).isEmpty()) {
            throw fault("<" + name + "> needs the attribute '" + key + "'");
        }
        return whole(key, least, most, 0);
    }

    int whole(String key, int least, int most, int fallback) {
        return (int) wholeNumber(key, least, most, fallback);
    }

    int gid(int fallback) {
        return (int) wholeNumber("gid", 0, Numbers.LARGEST_GID, fallback);
    }

    double pixels(String key, double fallback) {
        return decimal(key, -Limits.PIXELS, Limits.PIXELS, fallback);
    }

    double decimal(String key, int least, int most, double fallback) {
        Optional<String> written = filled(key);
        if (written.isEmpty()) {
            return fallback;
        }
        double value = Numbers.parse(written.get());
        if (value >= least && value <= most) {
            return value;
        }
        throw wrong(key, "a number from " + least + " to " + most);
    }

    boolean flag(String key, boolean fallback) {
        return switch (Spelling.fold(label(key, String.valueOf(fallback)).strip())) {
            case "1", "true" -> true;
            case "0", "false" -> false;
            default -> throw wrong(key, "0 or 1");
        };
    }

    private long wholeNumber(String key, long least, long most, long fallback) {
        Optional<String> written = filled(key);
        if (written.isEmpty()) {
            return fallback;
        }
        double value = Numbers.parse(written.get());
        if (value >= (double) least && value <= (double) most && value == Math.rint(value)) {
            return (long) value;
        }
        throw wrong(key, "a whole number from " + least + " to " + most);
    }

    private BadInput wrong(String key, String wanted) {
        return fault("'" + key + "' of <" + name + "> must be " + wanted + ", not " + Printable.quoted(text(key, "")));
    }
}
