package patternkeep.view.lens;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import patternkeep.input.InputAction;
import patternkeep.input.InputBindings;
import patternkeep.input.InputContext;
import patternkeep.input.KeyOrButton;
import patternkeep.rules.DesignPattern;
import patternkeep.settings.ControlPreset;
import patternkeep.view.art.PatternStyle;

class LensInputsAndIconsTest {
    private static final KeyOrButton ESCAPE = new KeyOrButton("escape");
    private static final KeyOrButton PAD_B = new KeyOrButton("pad-b");

    @Test
    void noBindingsTrapAnyoneInTheLens() {
        InputBindings bindings = InputBindings.defaults();
        assertThat(LensCloseInputs.closes(new KeyOrButton("tab"), bindings))
                .as("what opened it")
                .isTrue();

        bindings.bind(ESCAPE, InputAction.LENS_INTO);
        bindings.bind(PAD_B, InputAction.LENS_INTO);
        assertThat(LensCloseInputs.closes(ESCAPE, bindings)).isTrue();
        assertThat(LensCloseInputs.closes(PAD_B, bindings)).isTrue();

        bindings.bind(new KeyOrButton("z"), InputAction.LENS_CLOSE);
        assertThat(LensCloseInputs.closes(ESCAPE, bindings))
                .as("once another key closes it")
                .isFalse();
        assertThat(LensCloseInputs.closes(PAD_B, bindings)).isTrue();
    }

    @Test
    void everyPresetHasAKeyAndAPadInputForEachActionOfTheLens() {
        for (ControlPreset preset : ControlPreset.values()) {
            InputBindings bindings = preset.scheme().bindings();
            Stream.of(InputAction.values())
                    .filter(action -> action == InputAction.LENS || action.inputContext() == InputContext.LENS)
                    .forEach(action -> assertThat(bindings.inputsOf(action))
                            .as(preset + " " + action)
                            .extracting(KeyOrButton::device)
                            .contains(KeyOrButton.Device.KEYBOARD, KeyOrButton.Device.GAMEPAD));
        }
    }

    @Test
    void eachPatternHasAColourOfItsOwnAndAnIconInTheAtlas() throws IOException {
        List<PatternStyle> styles =
                Stream.of(DesignPattern.values()).map(PatternStyle::of).toList();
        try (InputStream atlas = PatternStyle.class.getResourceAsStream("/assets/art/sprites.atlas")) {
            assertThat(new String(atlas.readAllBytes(), StandardCharsets.UTF_8).lines())
                    .containsAll(styles.stream().map(PatternStyle::icon).toList());
        }
        assertThat(styles).extracting(PatternStyle::colour).doesNotHaveDuplicates();
    }
}
