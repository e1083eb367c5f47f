package patternkeep.view.lens;

import com.badlogic.gdx.scenes.scene2d.ui.HorizontalGroup;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import patternkeep.input.InputAction;
import patternkeep.lens.events.LensEvent;
import patternkeep.view.art.Colours;
import patternkeep.view.art.PatternStyle;
import patternkeep.view.input.InputDisplayNames;
import patternkeep.view.lens.model.LensEventBrowser;
import patternkeep.view.lens.model.TraceStepper;
import patternkeep.view.lens.panes.EventTimelinePane;
import patternkeep.view.lens.panes.LensWidgetFactory;
import patternkeep.view.lens.panes.PanePainter;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.UiTheme;

/** Builds the bars above and below the panes: the event's headline, the timeline and the buttons. */
record LensToolbars(
        LensWidgetFactory widgets,
        UiTheme theme,
        LensEventBrowser browser,
        TraceStepper stepper,
        Consumer<InputAction> act) {

    Table headline(LensEvent event) {

        PatternStyle style = PatternStyle.of(event.pattern());
        boolean hasRoom = theme.fits(40, 24);
        boolean allFit = LensPaneLayout.allFit(theme);
        Label description = theme.paragraph(
                PanePainter.printable(event.description()),
                hasRoom ? Fonts.Style.BOLD : Fonts.Style.SMALL,
                Colours.CHALK);
        Table words = new Table();
        words.add(description).colspan(2).growX().row();
        // A warning replaces the pattern's line, so that it is shown even in a small window.
        Optional<String> warning = browser.fault().or(stepper.cursor().trace()::cutReason);
        if (warning.isPresent()) {
            words.add(theme.paragraph("! " + warning.get(), Fonts.Style.SMALL, Colours.GOLD))
                    .colspan(2)
                    .growX();
        } else if (hasRoom) {
            words.add(theme.label(style.title(), Fonts.Style.SMALL, style.colour()))
                    .padRight(theme.gap(10));
            widgets.addLine(words, allFit ? style.summary() : "", Fonts.Style.SMALL, Colours.MIST);
        }
        Table bar = new Table();
        bar.defaults().spaceLeft(theme.gap(6));
        bar.add(widgets.icon(style, PanePainter.iconScale(theme) + (hasRoom ? 1 : 0)))
                .pad(0, theme.gap(6), 0, theme.gap(6));
        bar.add(words).growX();
        if (allFit) {
            bar.add(widgets.button("All actions", InputAction.LENS_MENU, act));
        }
        if (hasRoom) {
            bar.add(widgets.button("Close", InputAction.LENS_CLOSE, act));
        }
        return bar;
    }

    Table timeline(EventTimelinePane pane) {
        Table bar = new Table();
        bar.defaults().space(theme.gap(6));
        bar.add(widgets.button("Earlier", InputAction.LENS_EARLIER, act));
        bar.add(pane).grow();
        bar.add(widgets.button("Later", InputAction.LENS_LATER, act));
        return bar;
    }

    /** A small window gets only the main buttons, and one that lists all actions. */
    Table buttons(LensPaneLayout.Name nextPane) {

        HorizontalGroup row = widgets.buttonRow(5, 4);
        BiConsumer<String, InputAction> offer = (meaning, action) -> row.addActor(widgets.button(meaning, action, act));

        boolean hasRoom = theme.fits(40, 24);
        offer.accept("Back", InputAction.LENS_BACK);
        offer.accept("Into", InputAction.LENS_INTO);
        if (hasRoom) {
            offer.accept("Over", InputAction.LENS_OVER);
            offer.accept("Out", InputAction.LENS_OUT);
            offer.accept(stepper.isPlaying() ? "Stop" : "Play", InputAction.LENS_PLAY);
            offer.accept("What if…", InputAction.LENS_WHAT_IF);
        }
        if (LensPaneLayout.allFit(theme)) {
            offer.accept("Stop at…", InputAction.LENS_BREAK);
            offer.accept("Export…", InputAction.LENS_EXPORT);
            offer.accept("Roles", InputAction.LENS_ROLES);
            offer.accept("Lesson", InputAction.LENS_LESSON);
        } else {
            offer.accept(InputDisplayNames.capitalise(nextPane.id()), InputAction.LENS_PANE);
            offer.accept("More…", InputAction.LENS_MENU);
        }
        if (!hasRoom) {
            offer.accept("Close", InputAction.LENS_CLOSE);
        }
        Table bar = new Table();
        bar.add(row).growX();
        return bar;
    }
}
