package patternkeep.view.lens;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import patternkeep.input.Input;
import patternkeep.input.InputAction;
import patternkeep.input.InputBindings;
import patternkeep.input.InputContext;
import patternkeep.rules.DesignPattern;
import patternkeep.settings.ControlPreset;
import patternkeep.view.art.PatternStyle;

class LensInputsAndIconsTest {
    private static final Input ESCAPE = new Input("escape");
    private static final Input PAD_B = new Input("pad-b");

    @Test
    void noBindingsTrapAnyoneInTheLens() {
        InputBindings bindings = InputBindings.defaults();
        assertThat(LensCloseInputs.closes(new Input("tab"), bindings))
                .as("what opened it")
                .isTrue();

        bindings.bind(ESCAPE, InputAction.LENS_INTO);
        bindings.bind(PAD_B, InputAction.LENS_INTO);
        assertThat(LensCloseInputs.closes(ESCAPE, bindings)).isTrue();
        assertThat(LensCloseInputs.closes(PAD_B, bindings)).isTrue();

        bindings.bind(new Input("z"), InputAction.LENS_CLOSE);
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
                            .extracting(Input::device)
                            .contains(Input.Device.KEYBOARD, Input.Device.GAMEPAD));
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
