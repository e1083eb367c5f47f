package patternkeep.view.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patternkeep.input.InputAction;
import patternkeep.input.InputBindings;
import patternkeep.input.KeyOrButton;

class ModifierKeysTest {
    /** For each layout, what some keys print. A key is named by its position on a US keyboard. */
    private static final Map<String, Map<String, String>> LAYOUTS = Map.of(
            "us", Map.of(),
            "azerty", Map.of("w", "z", "z", "w", "q", "a", "a", "q", "7", "è"),
            "qwertz", Map.of("y", "z", "z", "y", "slash", "-"),
            "russian", Map.of("z", "я"));

    private static KeyboardLayout layout(String name) {
        return code -> KeyCodes.inputOf(code)
                .flatMap(key ->
                        Optional.ofNullable(LAYOUTS.getOrDefault(name, Map.of()).get(key.name())));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            us, left-ctrl z, EDITOR_UNDO
            us, super z, EDITOR_UNDO
            us, right-ctrl left-shift z, EDITOR_REDO
            us, z, NONE
            us, left-shift space, NONE
            us, left-shift tab, EDITOR_UNINDENT
            us, left-shift enter, EDITOR_NEW_LINE
            us, left-ctrl left-shift left, EDITOR_PREVIOUS_WORD
            us, left-alt right, EDITOR_NEXT_WORD
            us, left-ctrl f5, EXERCISE_JUDGE
            azerty, left-ctrl w, EDITOR_UNDO
            azerty, left-ctrl z, NONE
            azerty, left-ctrl q, EDITOR_SELECT_ALL
            azerty, left-ctrl 7, EDITOR_COMMENT
            qwertz, left-ctrl y, EDITOR_UNDO
            qwertz, left-ctrl z, EDITOR_REDO
            qwertz, left-ctrl left-shift 7, EDITOR_COMMENT
            qwertz, left-ctrl right-alt 7, NONE
            qwertz, left-ctrl left-alt 7, NONE
            qwertz, right-alt v, NONE
            russian, left-ctrl z, EDITOR_UNDO
            """)
    void aShortcutFollowsThePrintedLetterAndAltGrIsNeverOne(String layout, String keys, InputAction expected) {
        ModifierKeys modifiers = new ModifierKeys(layout(layout));
        List<KeyOrButton> pressed =
                List.of(keys.split(" ")).stream().map(KeyOrButton::new).toList();
        pressed.forEach(modifiers::pressed);
        assertThat(modifiers.editorActionOf(pressed.get(pressed.size() - 1), InputBindings.defaults()))
                .isEqualTo(expected);
    }

    @Test
    void aShortcutOnAPunctuationKeyDoesNotSwallowTheNextQuote() {
        StringBuilder typed = new StringBuilder();
        TypedTextFilter filter = new TypedTextFilter(layout("us"), typed::append);
        filter.pressedWithCtrl(new KeyOrButton("slash"));
        filter.released(new KeyOrButton("slash"));
        filter.pressed(new KeyOrButton("apostrophe"), true);
        filter.typed('"');
        assertThat(typed).hasToString("\"");
    }
}
