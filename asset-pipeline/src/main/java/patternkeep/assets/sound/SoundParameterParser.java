package patternkeep.assets.sound;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import patternkeep.assets.pixels.AssetSourceLine;

/**
 * Parses the {@code key=value} words at the end of a line. It remembers which keys were read, to detect misspelt ones.
 */
final class SoundParameterParser {
    private final AssetSourceLine line;
    private final Map<String, String> values = new LinkedHashMap<>();
    private final Set<String> known = new TreeSet<>();

    SoundParameterParser(AssetSourceLine line, int firstWord) {
        this.line = line;
        List<String> words = line.words();
        for (String word : words.subList(Math.min(firstWord, words.size()), words.size())) {
            int equals = word.indexOf('=');
            if (equals < 1) {
                throw line.error("expected key=value, not '" + word + "'");
            }
            String key = word.substring(0, equals);
            if (values.put(key, word.substring(equals + 1)) != null) {
                throw line.error("'" + key + "' is set twice");
            }
        }
    }

    boolean has(String key) {
        known.add(key);
        return values.containsKey(key);
    }

    double number(String key, double fallback, double min, double max) {
        known.add(key);
        String text = values.get(key);
        return text == null ? fallback : parse(line, key, text, min, max);
    }

    InterpolatedCurve curve(String key, double fallback, double min, double max) {
        return new InterpolatedCurve(numbers(key, ">", fallback, min, max));
    }

    double[] numbers(String key, String separator, double fallback, double min, double max) {
        known.add(key);
        String text = values.get(key);
        if (text == null) {
            return new double[] {fallback};
        }
        return Arrays.stream(text.split(separator, -1))
                .mapToDouble(part -> parse(line, key, part, min, max))
                .toArray();
    }

    void rejectUnknownKeys() {
        for (String key : values.keySet()) {
            if (!known.contains(key)) {
                throw line.error("unknown setting '" + key + "'; this line takes " + String.join(", ", known));
            }
        }
    }

    static double parse(AssetSourceLine line, String what, String text, double min, double max) {
        if (!text.matches("-?\\d*\\.?\\d+")) {
            throw line.error(what + " must be a number, not '" + text + "'");
        }
        double value = Double.parseDouble(text);
        if (value < min || value > max) {
            throw line.error(what + " must be from " + format(min) + " to " + format(max) + ", not " + text);
        }
        return value;
    }

    static String format(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
