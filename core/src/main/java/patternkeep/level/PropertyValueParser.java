package patternkeep.level;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import patternkeep.io.PrintableText;
import patternkeep.io.SpellChecker;
import patternkeep.level.tiled.CustomProperties;
import patternkeep.level.tiled.CustomProperties.Property;
import patternkeep.registry.ParticipantRegistry;
import patternkeep.registry.ParticipantType;
import patternkeep.rules.HasTextId;
import patternkeep.rules.damage.PercentShield;
import patternkeep.rules.damage.Shield;
import patternkeep.rules.damage.ShieldSpec;

/**
 * Parses the custom properties of one map, layer or object. A bad value is reported and replaced by the default, so
 * that one pass finds every error.
 */
final class PropertyValueParser {
    private static final Pattern COLOUR = Pattern.compile("#?(\\p{XDigit}{2})?(?<rgb>\\p{XDigit}{6})");
    private static final int MAX_LIST_SIZE = 20;
    private static final MapPropertyRange SHIELD_POINTS = new MapPropertyRange(1, 1_000_000);

    private final CustomProperties properties;
    private final MapErrorList errors;
    private final List<String> knownNames = new ArrayList<>();

    PropertyValueParser(CustomProperties properties, MapErrorList errors) {
        this.properties = properties;
        this.errors = errors;
    }

    Optional<Property> find(String name) {
        knownNames.add(name);
        return properties.get(name);
    }

    int readInt(String name, MapPropertyRange range, int fallback) {
        return readValue(name, "a whole number " + range, range::parseInt).orElse(fallback);
    }

    double readDouble(String name, MapPropertyRange range, double fallback) {
        return readValue(name, "a number " + range, range::parseDouble).orElse(fallback);
    }

    boolean readBoolean(String name) {
        return readKeyword(name, List.of("true", "false"), "false").equals("true");
    }

    String readKeyword(String name, List<String> known, String fallback) {
        return readWord(name, known, word -> MapKeywordMatcher.normalise(word).filter(known::contains))
                .orElse(fallback);
    }

    <E extends HasTextId> E readChoice(String name, E[] choices, E fallback) {
        return readWord(name, HasTextId.ids(choices), word -> MapKeywordMatcher.find(choices, word))
                .orElse(fallback);
    }

    private <T> Optional<T> readWord(String name, List<String> known, Function<String, Optional<T>> parser) {
        return find(name).flatMap(property -> {
            Optional<T> chosen = parser.apply(property.value());
            if (chosen.isEmpty()) {
                errors.add(property.position(), SpellChecker.unknownWordMessage(name, property.value(), known));
            }
            return chosen;
        });
    }

    /** Tiled writes #AARRGGBB, and nothing for a colour that is not set. The alpha is dropped. */
    int readRgb(String name, int fallback) {
        Function<String, Optional<Integer>> parser = text -> text.isEmpty() ? Optional.of(fallback) : parseRgb(text);
        return readValue(name, "written #RRGGBB or #AARRGGBB", parser).orElse(fallback);
    }

    private static Optional<Integer> parseRgb(String text) {
        Matcher colour = COLOUR.matcher(text);
        return colour.matches() ? Optional.of(HexFormat.fromHexDigits(colour.group("rgb"))) : Optional.empty();
    }

    List<ShieldSpec> readShields(String name) {
        String expected =
                "shields, such as '50, flat 6, mirror 30, glass 40', with percentages " + MapPropertyRange.PERCENT;
        return readList(name, expected, PropertyValueParser::parseShield);
    }

    /** A registered class, by its id or by its simple name. */
    <T> ParticipantType<T> readType(String name, Class<T> family, ParticipantType<T> fallback) {
        if (errors.ignoresMissingClasses()) {
            return find(name)
                    .flatMap(property -> parseType(family, property.value()))
                    .orElse(fallback);
        }
        return readWord(name, idsOf(family), word -> parseType(family, word)).orElse(fallback);
    }

    <T> List<ParticipantType<T>> readTypes(String name, Class<T> family) {
        String expected = "of " + String.join(", ", idsOf(family)) + ", with commas between";
        return readList(name, expected, word -> parseType(family, word));
    }

    private static <T> Optional<ParticipantType<T>> parseType(Class<T> family, String word) {
        return MapKeywordMatcher.findType(family, word).filter(ParticipantType::accepts);
    }

    private static List<String> idsOf(Class<?> family) {
        return ParticipantRegistry.typesWithoutArguments(family).stream()
                .map(ParticipantType::id)
                .toList();
    }

    /** {@code 50}, {@code flat 6}, or only the name of a shield that takes no strength. */
    private static Optional<ShieldSpec> parseShield(String text) {
        String[] words = text.strip().split("\\s+", 2);
        Optional<ParticipantType<Shield>> named = MapKeywordMatcher.findType(Shield.class, words[0]);
        if (words.length == 1 && named.isPresent()) {
            return named.filter(type -> type.accepts() && !ShieldSpec.hasStrength(type))
                    .map(type -> new ShieldSpec(type, 0));
        }
        Optional<ParticipantType<Shield>> kind =
                words.length == 1 ? Optional.of(ParticipantRegistry.typeOf(PercentShield.class)) : named;
        String strength = words[words.length - 1].replaceFirst("%$", "");
        return kind.filter(ShieldSpec::hasStrength).flatMap(type -> {
            MapPropertyRange range = ShieldSpec.isPercentage(type) ? MapPropertyRange.PERCENT : SHIELD_POINTS;
            return range.parseInt(strength).map(number -> new ShieldSpec(type, number));
        });
    }

    private <T> List<T> readList(String name, String expected, Function<String, Optional<T>> parser) {
        return readValue(name, "up to " + MAX_LIST_SIZE + " " + expected, text -> parseList(text, parser))
                .orElse(List.of());
    }

    /** Every list holds classes. */
    private <T> Optional<List<T>> parseList(String text, Function<String, Optional<T>> parser) {
        List<String> parts = text.isEmpty() ? List.of() : List.of(text.split(",", MAX_LIST_SIZE));
        List<T> values = parts.stream().map(parser).flatMap(Optional::stream).toList();
        return values.size() == parts.size() || errors.ignoresMissingClasses() ? Optional.of(values) : Optional.empty();
    }

    Optional<String> readText(String name, int maxLength) {
        return readValue(name, "from 1 to " + maxLength + " characters long", text -> {
            int length = text.codePointCount(0, text.length());
            return length >= 1 && length <= maxLength ? Optional.of(text) : Optional.empty();
        });
    }

    private <T> Optional<T> readValue(String name, String expected, Function<String, Optional<T>> parser) {
        return find(name).flatMap(property -> {
            Optional<T> value = parser.apply(property.value().strip());
            if (value.isEmpty()) {
                String typed = PrintableText.quote(property.value());
                errors.add(property.position(), name + " must be " + expected + ", not " + typed);
            }
            return value;
        });
    }

    /** Call this last: a name counts as known only after it has been read. */
    void reportMisspeltNames() {
        for (Property property : properties.all()) {
            if (MapKeywordMatcher.isMisspelling(property.name(), knownNames)) {
                errors.add(
                        property.position(), SpellChecker.unknownWordMessage("property", property.name(), knownNames));
            }
        }
    }
}
