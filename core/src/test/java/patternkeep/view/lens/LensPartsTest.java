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
import patternkeep.rules.DesignPattern;
import patternkeep.rules.commands.Action;
import patternkeep.rules.commands.Bindings;
import patternkeep.rules.commands.Command;
import patternkeep.rules.commands.Input;
import patternkeep.rules.commands.Layer;
import patternkeep.tools.lens.Play;
import patternkeep.tools.lens.marks.Importance;
import patternkeep.tools.lens.marks.Mark;
import patternkeep.tools.settings.Preset;
import patternkeep.tools.timeline.Timeline;
import patternkeep.view.art.Emblem;

class LensPartsTest {
    private static final Input ESCAPE = new Input("escape");
    private static final Input PAD_B = new Input("pad-b");

    @Test
    void noBindingsTrapAnyoneInTheLens() {
        Bindings bindings = Bindings.defaults();
        assertThat(Exits.closes(new Input("tab"), bindings))
                .as("what opened it")
                .isTrue();

        bindings.bind(ESCAPE, Action.LENS_INTO);
        bindings.bind(PAD_B, Action.LENS_INTO);
        assertThat(Exits.closes(ESCAPE, bindings)).isTrue();
        assertThat(Exits.closes(PAD_B, bindings)).isTrue();

        bindings.bind(new Input("z"), Action.LENS_CLOSE);
        assertThat(Exits.closes(ESCAPE, bindings))
                .as("once another key closes it")
                .isFalse();
        assertThat(Exits.closes(PAD_B, bindings)).isTrue();
    }

    @Test
    void everyPresetHasAKeyAndAPadInputForEachActionOfTheLens() {
        for (Preset preset : Preset.values()) {
            Bindings bindings = preset.scheme().bindings();
            Stream.of(Action.values())
                    .filter(action -> action == Action.LENS || action.layer() == Layer.LENS)
                    .forEach(action -> assertThat(bindings.inputsOf(action))
                            .as(preset + " " + action)
                            .extracting(Input::device)
                            .contains(Input.Device.KEYBOARD, Input.Device.GAMEPAD));
        }
    }

    @Test
    void aWideDiagramKeepsBothEndsOfItsArrowInViewOrElseTheTip() {
        List<Float> widths = Collections.nCopies(10, 100f);

        Columns near = Columns.fit(widths, 450, 20, 5, 7);
        assertThat(List.of(near.first(), near.end())).containsExactly(4, 8);
        assertThat(near.centres()).isSorted().startsWith(0f).endsWith(450f);
        assertThat(Columns.fit(widths, 450, 20, 0, 9).shows(9)).isTrue();
        assertThat(Columns.fit(widths, 450, 20, 9, 0).shows(0)).isTrue();
        assertThat(Columns.fit(widths, 50, 20, 2, 3).shows(3))
                .as("narrower than one column")
                .isTrue();
    }

    private static Mark mark(DesignPattern pattern, String words) {
        return new Mark(0, 0, "", words, Importance.MAJOR, pattern, Set.of(pattern), List.of());
    }

    @Test
    void aStormOfEventsLeavesAFewLinesThatCanBeRead() {
        Ticker ticker = new Ticker();
        for (DesignPattern pattern : DesignPattern.values()) {
            ticker.hear(mark(pattern, "first"));
            ticker.hear(mark(pattern, "second"));
        }
        assertThat(ticker.lines())
                .hasSize(Ticker.MOST_LINES)
                .allMatch(line -> line.mark().words().equals("first"));

        ticker.update(Ticker.SECONDS_SHOWN / 2);
        ticker.hear(mark(DesignPattern.DECORATOR, "third"));
        ticker.update(Ticker.SECONDS_SHOWN / 2);
        assertThat(ticker.lines()).extracting(line -> line.mark().words()).containsExactly("third");
    }

    @Test
    void aLookoutTellsOfEachMarkOnceAndGoesOnAfterARewind() {
        Timeline timeline = new Timeline(Play.alone("player").course);
        Lookout lookout = new Lookout(Play.LENS, timeline, Runnable::run);
        List<String> heard = new ArrayList<>();
        Consumer<List<Command>> frame = commands -> {
            timeline.advance(commands);
            lookout.news().stream()
                    .filter(mark -> mark.pattern() == DesignPattern.STATE)
                    .forEach(mark -> heard.add(mark.words()));
        };
        List<List<Command>> jump = List.of(List.of(), List.of(), List.of(Action.JUMP.onPress()), List.of(), List.of());

        jump.forEach(frame);
        timeline.rewindTo(0);
        jump.forEach(frame);

        assertThat(heard).containsExactly("You went from standing to jumping", "You went from standing to jumping");
    }

    @Test
    void eachPatternHasAColourOfItsOwnAndAnIconInTheAtlas() throws IOException {
        List<Emblem> emblems = Stream.of(DesignPattern.values()).map(Emblem::of).toList();
        try (InputStream atlas = Emblem.class.getResourceAsStream("/assets/art/sprites.atlas")) {
            assertThat(new String(atlas.readAllBytes(), StandardCharsets.UTF_8).lines())
                    .containsAll(emblems.stream().map(Emblem::sprite).toList());
        }
        assertThat(emblems).extracting(Emblem::colour).doesNotHaveDuplicates();
    }
}
