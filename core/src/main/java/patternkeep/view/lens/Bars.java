package patternkeep.view.lens;

import com.badlogic.gdx.scenes.scene2d.ui.HorizontalGroup;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Align;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import patternkeep.rules.commands.Action;
import patternkeep.tools.lens.marks.Mark;
import patternkeep.view.art.Emblem;
import patternkeep.view.art.Ink;
import patternkeep.view.input.InputNames;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.Theme;

/** What stands above and below the panes: the event's headline, the timeline and the buttons. */
record Bars(Kit kit, Study study, Walk walk, Consumer<Action> act) {
    private Theme theme() {
        return kit.shell().theme();
    }

    Table headline(Mark mark) {
        Theme theme = theme();
        Emblem emblem = Emblem.of(mark.pattern());
        boolean roomy = theme.fits(40, 24);
        Table words = new Table();
        words.add(theme.paragraph(Pen.printable(mark.words()), roomy ? Fonts.Style.BOLD : Fonts.Style.SMALL, Ink.CHALK))
                .colspan(2)
                .growX()
                .row();
        // Bad news takes the place of the pattern's line, so it is said however little room there is.
        Optional<String> warning = study.fault().or(walk.cursor().trace()::cut);
        if (warning.isPresent()) {
            words.add(theme.paragraph("! " + warning.get(), Fonts.Style.SMALL, Ink.GOLD))
                    .colspan(2)
                    .growX();
        } else if (roomy) {
            words.add(theme.label(emblem.title(), Fonts.Style.SMALL, emblem.colour()))
                    .padRight(theme.gap(10));
            Kit.addLine(words, theme.label(Panes.allFit(theme) ? emblem.gist() : "", Fonts.Style.SMALL, Ink.MIST));
        }
        Table bar = new Table();
        bar.defaults().spaceLeft(theme.gap(6));
        bar.add(kit.icon(emblem, Pen.iconScale(theme) + (roomy ? 1 : 0))).pad(0, theme.gap(6), 0, theme.gap(6));
        bar.add(words).growX();
        if (Panes.allFit(theme)) {
            bar.add(kit.button("All actions", Action.LENS_MENU, act));
        }
        if (roomy) {
            bar.add(kit.button("Close", Action.LENS_CLOSE, act));
        }
        return bar;
    }

    Table timeline(TimelinePane pane) {
        Table bar = new Table();
        bar.defaults().space(theme().gap(6));
        bar.add(kit.button("Earlier", Action.LENS_EARLIER, act));
        bar.add(pane).grow();
        bar.add(kit.button("Later", Action.LENS_LATER, act));
        return bar;
    }

    /** Where room is short, only those that lead to all the others. */
    Table buttons(Panes.Name nextPane) {
        Theme theme = theme();
        HorizontalGroup row = new HorizontalGroup()
                .space(theme.gap(5))
                .wrapSpace(theme.gap(4))
                .wrap()
                .center()
                .rowAlign(Align.center);
        BiConsumer<String, Action> offer = (meaning, action) -> row.addActor(kit.button(meaning, action, act));
        boolean all = Panes.allFit(theme);
        boolean roomy = theme.fits(40, 24);
        offer.accept("Back", Action.LENS_BACK);
        offer.accept("Into", Action.LENS_INTO);
        if (roomy) {
            offer.accept("Over", Action.LENS_OVER);
            offer.accept("Out", Action.LENS_OUT);
            offer.accept(walk.isPlaying() ? "Stop" : "Play", Action.LENS_PLAY);
            offer.accept("What if…", Action.LENS_WHAT_IF);
        }
        if (all) {
            offer.accept("Break on…", Action.LENS_BREAK);
            offer.accept("Export…", Action.LENS_EXPORT);
            offer.accept("Lesson", Action.LENS_LESSON);
        } else {
            offer.accept(InputNames.capital(nextPane.id()), Action.LENS_PANE);
            offer.accept("More…", Action.LENS_MENU);
        }
        if (!roomy) {
            offer.accept("Close", Action.LENS_CLOSE);
        }
        Table bar = new Table();
        bar.add(row).growX();
        return bar;
    }
}
