package patternkeep.view.input;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import patternkeep.input.KeyOrButton;

/** The names of inputs on screen. A key gets the name that it has in the user's keyboard layout. */
public final class InputDisplayNames {
    private static final Map<String, String> SPECIAL_NAMES = Map.ofEntries(
            Map.entry("mouse-left", "Left click"),
            Map.entry("mouse-right", "Right click"),
            Map.entry("mouse-middle", "Middle click"),
            Map.entry("escape", "Esc"),
            Map.entry("up", "↑"),
            Map.entry("down", "↓"),
            Map.entry("left", "←"),
            Map.entry("right", "→"));

    private final KeyboardLayout layout;
    private final Predicate<String> drawable;

    /** {@code drawable} says whether the font has every letter of a text. */
    public InputDisplayNames(KeyboardLayout layout, Predicate<String> drawable) {
        this.layout = layout;
        this.drawable = drawable;
    }

    public String of(KeyOrButton input) {
        String name = input.name();
        if (input.device() == KeyOrButton.Device.GAMEPAD) {
            return ofPad(name.substring("pad-".length()));
        }
        if (input.isCombination()) {
            // The name is already what is printed on the key.
            return Arrays.stream(name.split("\\+"))
                    .map(part -> part.equals("slash") ? "/" : defaultName(part))
                    .collect(Collectors.joining("+"));
        }
        // The layout calls numpad-1 "1", the same as the other 1 key.
        boolean printed = input.device() == KeyOrButton.Device.KEYBOARD && !name.startsWith("numpad-");
        Optional<String> local = printed ? layout.printedOn(KeyCodes.codeOf(input)) : Optional.empty();
        return local.map(InputDisplayNames::capitalise).filter(this::canShow).orElseGet(() -> defaultName(name));
    }

    private static String ofPad(String part) {
        if (part.startsWith("ls-") || part.startsWith("rs-")) {
            return capitalise(part.substring(0, 1)) + " stick " + defaultName(part.substring("ls-".length()));
        }
        return switch (part) {
            case "up", "down", "left", "right" -> "D-pad " + defaultName(part);
            case "ls", "rs" -> capitalise(part.substring(0, 1)) + " stick click";
            case "lb", "rb", "lt", "rt" -> part.toUpperCase(Locale.ROOT);
            default -> "Pad " + capitalise(part);
        };
    }

    private boolean canShow(String text) {
        return !text.isBlank() && text.codePoints().allMatch(InputDisplayNames::isVisibleAlone) && drawable.test(text);
    }

    private static boolean isVisibleAlone(int letter) {
        return !Character.isISOControl(letter)
                && !Character.isSpaceChar(letter)
                && Character.getType(letter) != Character.NON_SPACING_MARK;
    }

    private static String defaultName(String name) {
        return SPECIAL_NAMES.getOrDefault(name, capitalise(name.replace('-', ' ')));
    }

    /** Uses {@link Character#toUpperCase(char)}, because the method of {@code String} turns ß into two letters. */
    public static String capitalise(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
