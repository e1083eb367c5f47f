package patternkeep.tools.levels;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import patternkeep.rules.Named;
import patternkeep.rules.damage.ShieldDesign;
import patternkeep.rules.damage.ShieldKind;
import patternkeep.tools.text.Printable;
import patternkeep.tools.text.Spelling;
import patternkeep.tools.tiled.Properties;
import patternkeep.tools.tiled.Property;

/**
 * The properties of one map, layer or object, read as values. A bad value is noted and the usual one stands in, so
 * that one reading finds every fault.
 */
final class Form {
    private static final Pattern COLOUR = Pattern.compile("#?(\\p{XDigit}{2})?(?<rgb>\\p{XDigit}{6})");
    private static final int LONGEST_LIST = 20;
    private static final Range SHIELD_POINTS = new Range(1, 1_000_000);

    private final Properties properties;
    private final Faults faults;
    private final List<String> asked = new ArrayList<>();

    private enum Truth implements Named {
        TRUE,
        FALSE
    }

    Form(Properties properties, Faults faults) {
        this.properties = properties;
        this.faults = faults;
    }

    Optional<Property> find(String name) {
        asked.add(name);
        return properties.get(name);
    }

    int whole(String name, Range range, int usual) {
        return value(name, "a whole number " + range, range::whole).orElse(usual);
    }

    double real(String name, Range range, double usual) {
        return value(name, "a number " + range, range::real).orElse(usual);
    }

    boolean flag(String name) {
        return choice(name, Truth.values(), Truth.FALSE) == Truth.TRUE;
    }

    <E extends Named> E choice(String name, E[] choices, E usual) {
        return find(name).flatMap(property -> choice(property, name, choices)).orElse(usual);
    }

    private <E extends Named> Optional<E> choice(Property property, String name, E[] choices) {
        Optional<E> chosen = Words.find(choices, property.value());
        if (chosen.isEmpty()) {
            faults.add(property.place(), Spelling.unknown(name, property.value(), Named.ids(choices)));
        }
        return chosen;
    }

    /** Tiled writes #AARRGGBB, and nothing for a colour that is not set. The alpha is dropped. */
    int rgb(String name, int usual) {
        return value(name, "written #RRGGBB or #AARRGGBB", text -> text.isEmpty() ? Optional.of(usual) : rgbIn(text))
                .orElse(usual);
    }

    private static Optional<Integer> rgbIn(String text) {
        return Optional.of(COLOUR.matcher(text))
                .filter(Matcher::matches)
                .map(colour -> HexFormat.fromHexDigits(colour.group("rgb")));
    }

    List<ShieldDesign> shields(String name) {
        return list(
                name,
                "shields, such as '50, flat 6, mirror 30, glass 40', with percentages " + Range.PERCENT,
                Form::shieldIn);
    }

    <E extends Named> List<E> choices(String name, E[] choices) {
        return list(
                name,
                "of " + String.join(", ", Named.ids(choices)) + ", with commas between",
                word -> Words.find(choices, word));
    }

    private static Optional<ShieldDesign> shieldIn(String text) {
        String[] words = text.strip().split("\\s+", 2);
        Optional<ShieldKind> kind =
                words.length == 1 ? Optional.of(ShieldKind.PERCENT) : Words.find(ShieldKind.values(), words[0]);
        return kind.flatMap(found -> (found.keepsAShare() ? Range.PERCENT : SHIELD_POINTS)
                .whole(words[words.length - 1].replaceFirst("%$", ""))
                .map(strength -> new ShieldDesign(found, strength)));
    }

    private <T> List<T> list(String name, String expected, Function<String, Optional<T>> parser) {
        return value(name, "up to " + LONGEST_LIST + " " + expected, text -> {
                    List<String> parts = text.isEmpty() ? List.of() : List.of(text.split(",", LONGEST_LIST));
                    List<T> values = parts.stream()
                            .flatMap(part -> parser.apply(part).stream())
                            .toList();
                    return Optional.of(values).filter(all -> all.size() == parts.size());
                })
                .orElse(List.of());
    }

    Optional<String> text(String name, int mostLetters) {
        return value(
                name,
                "from 1 to " + mostLetters + " characters long",
                text -> Optional.of(text)
                        .filter(all -> !all.isEmpty() && all.codePointCount(0, all.length()) <= mostLetters));
    }

    private <T> Optional<T> value(String name, String expected, Function<String, Optional<T>> parser) {
        return find(name).flatMap(property -> {
            Optional<T> value = parser.apply(property.value().strip());
            if (value.isEmpty()) {
                String typed = Printable.quoted(property.value());
                faults.add(property.place(), name + " must be " + expected + ", not " + typed);
            }
            return value;
        });
    }

    /** Comes last: the known names are those that were asked for. */
    void reportNearMisses() {
        for (Property property : properties.all()) {
            if (Words.isNearMiss(property.name(), asked)) {
                faults.add(property.place(), Spelling.unknown("property", property.name(), asked));
            }
        }
    }
}
