package patternkeep.view.lens;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Align;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import patternkeep.rules.commands.Action;
import patternkeep.rules.commands.Input;
import patternkeep.rules.commands.Layer;
import patternkeep.rules.history.Snapshot;
import patternkeep.tools.lens.WhatIf;
import patternkeep.tools.lens.marks.Mark;
import patternkeep.tools.lens.trace.Cursor;
import patternkeep.tools.text.Printable;
import patternkeep.view.art.Ink;
import patternkeep.view.ui.Control;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.Hints;
import patternkeep.view.ui.Page;
import patternkeep.view.ui.Shell;

/** The event as it was and as it goes after a change, side by side, with the first call that differs marked. */
final class OutcomePage extends Page {
    private final Eyepiece eyepiece;
    private final Experiment experiment;
    private final int creature;
    private final Kit kit;
    private final WhatIf whatIf;
    private final Pane was;
    private final Pane instead;
    /** Where there is room for only one side. */
    private boolean showsInstead = true;

    OutcomePage(Shell shell, Eyepiece eyepiece, Experiment experiment, int creature) {
        super(shell, "lens-outcome");
        this.eyepiece = eyepiece;
        this.experiment = experiment;
        this.creature = creature;
        kit = new Kit(shell);
        whatIf = experiment.outcome();
        was = diagram(whatIf.was());
        instead = whatIf.instead().map(this::diagram).orElseGet(this::absence);
        shell.log(Printable.of("lens what if " + experiment.change() + ": " + whatIf.wordsAfter() + "; differs at "
                + whatIf.firstDifference().orElse(-1)));
    }

    private Pane diagram(WhatIf.Version version) {
        DiagramPane pane = new DiagramPane(
                shell, Cursor.atStartOf(version.trace().folded()).end());
        pane.singleOut(whatIf.firstDifference().orElse(-1), "First difference");
        return pane;
    }

    private Pane absence() {
        String others = whatIf.marks().stream().map(Mark::words).collect(Collectors.joining(". "));
        return new Pane(shell) {
            @Override
            protected void paint() {
                paintNote(others.isEmpty() ? "None of these calls is made." : "In this step instead: " + others + ".");
            }
        };
    }

    @Override
    protected void build(Table page) {
        kit.cover(page);
        boolean wide = theme.fits(45, 0);
        Table heading = new Table().padLeft(theme.gap(4));
        heading.add(theme.label("What if…", wide ? Fonts.Style.HEADING : Fonts.Style.BOLD, Ink.GOLD))
                .padRight(theme.gap(16));
        Kit.addLine(heading, theme.label(Pen.printable(experiment.change()), Fonts.Style.MONO, Ink.CHALK));
        Table sides = new Table();
        sides.defaults().space(theme.gap(6)).grow().uniformX().minSize(0).prefSize(0);
        Table before = title("As it was", whatIf.wordsBefore(), Ink.MIST);
        Table after = title("With the change", whatIf.wordsAfter(), Ink.GOLD);
        if (wide || !showsInstead) {
            sides.add(side(before, was, 0, experiment.exhibit().after()));
        }
        if (wide || showsInstead) {
            sides.add(side(after, instead, 1, whatIf.after()));
        }
        Table footer = footer(wide);
        page.add(heading).growX().row();
        page.add(sides).grow().row();
        page.add(footer).growX();
        Kit.settle(page, before, after, footer);
    }

    /** With the world after the step under the calls, where there is room. */
    private Table side(Table title, Pane calls, int diorama, Snapshot after) {
        Table frame = kit.framed(title, calls);
        if (theme.fits(0, 36)) {
            WorldPane world = new WorldPane(shell, eyepiece.diorama(diorama), picked -> {});
            world.show(after, experiment.mark());
            frame.row();
            frame.add(world).growX().height(theme.gap(170));
        }
        return frame;
    }

    private Table title(String side, String words, Color colour) {
        Table bar = kit.titleBar();
        bar.add(theme.label(side, Fonts.Style.SMALL, colour)).left().row();
        Fonts.Style style = theme.fits(0, 24) ? Fonts.Style.BOLD : Fonts.Style.SMALL;
        bar.add(theme.paragraph(Pen.printable(words), style, Ink.CHALK)).growX();
        return bar;
    }

    private Table footer(boolean wide) {
        List<Control> buttons = new ArrayList<>();
        if (!wide) {
            buttons.add(button("Other side", () -> {
                showsInstead = !showsInstead;
                rebuild();
            }));
        }
        buttons.add(button(wide ? "Drop the change" : "Drop", this::back));
        buttons.add(button(wide ? "Change more" : "More", () -> {
            shell.pages().close();
            shell.pages().open(new CreaturePage(shell, eyepiece, experiment, creature));
        }));
        eyepiece.sequel()
                .ifPresent(sequel -> buttons.add(button(wide ? "Play on from here" : "Play on", () -> playOn(sequel))));
        focus.addRow(buttons);
        Table row = new Table();
        buttons.forEach(button -> row.add(button).growX().space(theme.gap(6)));
        Table footer = new Table();
        footer.defaults().growX().space(theme.gap(6));
        verdict().ifPresent(words -> {
            Label label = theme.paragraph(words, Fonts.Style.SMALL, Ink.GOLD);
            label.setAlignment(Align.center);
            footer.add(label).row();
        });
        footer.add(row).row();
        if (wide) {
            footer.add(new Hints(shell)
                    .with("Scroll", Action.MENU_UP, Action.MENU_DOWN)
                    .with("Choose", Action.MENU_ACCEPT)
                    .with("Drop", Action.MENU_BACK));
        }
        return footer;
    }

    private Control button(String text, Runnable action) {
        Control button = new Control(theme, text).onAccept(action);
        button.add(theme.label(text, theme.fits(32, 0) ? Fonts.Style.BOLD : Fonts.Style.SMALL, Ink.CHALK));
        return button;
    }

    /** What the diagrams cannot say for themselves. */
    private Optional<String> verdict() {
        Optional<String> cut = whatIf.instead()
                .flatMap(version -> version.trace().cut())
                .or(whatIf.was().trace()::cut);
        boolean same = whatIf.firstDifference().isEmpty();
        return cut.or(() -> same
                ? Optional.of("Every call is the same: this event does not depend on the change.")
                : Optional.empty());
    }

    /** Closes this page and the lens under it. */
    private void playOn(Sequel sequel) {
        shell.pages().close();
        shell.pages().close();
        sequel.playOn(whatIf, experiment.change());
    }

    /** The diagrams scroll as they do in the lens, unless the menu has another use for the input. */
    @Override
    protected boolean takePress(Input input) {
        Action action = shell.bindings().actionOf(Layer.LENS, input);
        boolean scrolls = action == Action.LENS_SCROLL_UP || action == Action.LENS_SCROLL_DOWN;
        if (scrolls && shell.bindings().actionOf(Layer.MENU, input) == Action.NONE) {
            act(action == Action.LENS_SCROLL_UP ? Action.MENU_UP : Action.MENU_DOWN);
        }
        return false;
    }

    @Override
    protected void act(Action action) {
        switch (action) {
            case MENU_UP -> List.of(was, instead).forEach(pane -> pane.scroll(-1));
            case MENU_DOWN -> List.of(was, instead).forEach(pane -> pane.scroll(1));
            default -> super.act(action);
        }
    }
}
