package patternkeep.settings;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.tomlj.Toml;
import patternkeep.input.KeyOrButton;
import patternkeep.rules.HasTextId;

/**
 * One key of the settings file. It converts between a TOML value and one setting.
 *
 * @param hint the allowed values, for a comment beside the value; empty if they are obvious
 * @param parser throws {@code BadInputException} if the entry's value is not valid
 */
record SettingField<V>(
        Section section,
        String key,
        String hint,
        Function<Settings, V> getter,
        BiFunction<Settings, V, Settings> setter,
        Function<TomlStatement.Entry, V> parser) {
    /** The tables of the file, in the order in which they are written. */
    enum Section implements HasTextId {
        CONTROLS,
        INPUT,
        WEAPONS,
        AUDIO,
        DISPLAY,
        ACCESSIBILITY
    }

    /** Returns {@code target} with the entry's value. */
    Settings parse(TomlStatement.Entry entry, Settings target) {
        return setter.apply(target, parser.apply(entry));
    }

    /** Returns {@code target} with the value that this setting has in {@code source}. */
    Settings copy(Settings source, Settings target) {
        return setter.apply(target, getter.apply(source));
    }

    boolean differs(Settings one, Settings other) {
        return !getter.apply(one).equals(getter.apply(other));
    }

    /** The setting as a line of TOML. */
    String format(Settings settings) {
        return key + " = " + toToml(getter.apply(settings));
    }

    private static String toToml(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(SettingField::toToml).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof KeyOrButton input) {
            return toToml(input.name());
        }
        return value instanceof String text ? "\"" + Toml.tomlEscape(text) + "\"" : value.toString();
    }
}
