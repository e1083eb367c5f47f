package patternkeep.view.lens;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import patternkeep.input.Input;
import patternkeep.input.InputAction;
import patternkeep.input.InputBindings;
import patternkeep.input.InputContext;
import patternkeep.lens.RecordedGameFixture;
import patternkeep.lens.events.EventImportance;
import patternkeep.lens.events.LensEvent;
import patternkeep.replay.timeline.Timeline;
import patternkeep.rules.DesignPattern;
import patternkeep.rules.commands.Command;
import patternkeep.settings.ControlPreset;
import patternkeep.view.art.PatternStyle;
import patternkeep.view.lens.live.LiveEventPoller;
import patternkeep.view.lens.live.LivePatternFeed;
import patternkeep.view.lens.panes.DiagramColumnLayout;

class LensCloseInputsTest {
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
    void aWideDiagramKeepsBothEndsOfItsArrowInViewOrElseTheTip() {
        List<Float> widths = Collections.nCopies(10, 100f);

        DiagramColumnLayout near = DiagramColumnLayout.fit(widths, 450, 20, 5, 7);
        assertThat(List.of(near.first(), near.end())).containsExactly(4, 8);
        assertThat(near.centres()).isSorted().startsWith(0f).endsWith(450f);
        assertThat(DiagramColumnLayout.fit(widths, 450, 20, 0, 9).shows(9)).isTrue();
        assertThat(DiagramColumnLayout.fit(widths, 450, 20, 9, 0).shows(0)).isTrue();
        assertThat(DiagramColumnLayout.fit(widths, 50, 20, 2, 3).shows(3))
                .as("narrower than one column")
                .isTrue();
    }

    private static LensEvent mark(DesignPattern pattern, String words) {
        return new LensEvent(0, 0, "", words, EventImportance.MAJOR, pattern, Set.of(pattern), List.of());
    }

    @Test
    void aStormOfEventsLeavesAFewLinesThatCanBeRead() {
        LivePatternFeed ticker = new LivePatternFeed();
        for (DesignPattern pattern : DesignPattern.values()) {
            ticker.add(mark(pattern, "first"));
            ticker.add(mark(pattern, "second"));
        }
        assertThat(ticker.lines())
                .hasSize(LivePatternFeed.MAX_LINES)
                .allMatch(line -> line.event().description().equals("first"));

        ticker.update(LivePatternFeed.SECONDS_SHOWN / 2);
        ticker.add(mark(DesignPattern.DECORATOR, "third"));
        ticker.update(LivePatternFeed.SECONDS_SHOWN / 2);
        assertThat(ticker.lines())
                .extracting(line -> line.event().description())
                .containsExactly("third");
    }

    @Test
    void aLookoutTellsOfEachMarkOnceAndGoesOnAfterARewind() {
        Timeline timeline = new Timeline(RecordedGameFixture.alone("player").levelRunner);
        LiveEventPoller lookout = new LiveEventPoller(RecordedGameFixture.LENS, timeline, Runnable::run);
        List<String> heard = new ArrayList<>();
        Consumer<List<Command>> frame = commands -> {
            timeline.advance(commands);
            lookout.poll().stream()
                    .filter(mark -> mark.pattern() == DesignPattern.STATE)
                    .forEach(mark -> heard.add(mark.description()));
        };
        List<List<Command>> jump =
                List.of(List.of(), List.of(), List.of(InputAction.JUMP.onPress()), List.of(), List.of());

        jump.forEach(frame);
        timeline.rewindTo(0);
        jump.forEach(frame);

        assertThat(heard).containsExactly("You went from standing to jumping", "You went from standing to jumping");
    }

    @Test
    void eachPatternHasAColourOfItsOwnAndAnIconInTheAtlas() throws IOException {
        List<PatternStyle> emblems =
                Stream.of(DesignPattern.values()).map(PatternStyle::of).toList();
        try (InputStream atlas = PatternStyle.class.getResourceAsStream("/assets/art/sprites.atlas")) {
            assertThat(new String(atlas.readAllBytes(), StandardCharsets.UTF_8).lines())
                    .containsAll(emblems.stream().map(PatternStyle::icon).toList());
        }
        assertThat(emblems).extracting(PatternStyle::colour).doesNotHaveDuplicates();
    }
}
