package patternkeep.view.lens;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import patternkeep.input.InputAction;
import patternkeep.input.InputContext;
import patternkeep.input.KeyOrButton;
import patternkeep.io.PrintableText;
import patternkeep.lens.WhatIfResult;
import patternkeep.lens.events.LensEvent;
import patternkeep.lens.trace.TraceCursor;
import patternkeep.rules.history.Snapshot;
import patternkeep.view.art.Colours;
import patternkeep.view.lens.model.WhatIfExperiment;
import patternkeep.view.lens.panes.LensPane;
import patternkeep.view.lens.panes.LensWidgetFactory;
import patternkeep.view.lens.panes.LensWorldPicturePane;
import patternkeep.view.lens.panes.PanePainter;
import patternkeep.view.lens.panes.RoleListDialog;
import patternkeep.view.lens.panes.SequenceDiagramPane;
import patternkeep.view.ui.FocusableWidget;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.KeyHintBar;
import patternkeep.view.ui.Screen;

/** Shows an event with and without a change, side by side, and highlights the first call that differs. */
final class WhatIfComparisonScreen extends Screen {
    private final LensController controller;
    private final WhatIfExperiment experiment;
    private final int creature;
    private final LensWidgetFactory widgets;
    private final WhatIfResult whatIf;
    private final LensPane originalPane;
    private final LensPane alternativePane;
    /** Chooses the side when only one fits. */
    private boolean showsAlternative = true;

    WhatIfComparisonScreen(
            GameServices services, LensController controller, WhatIfExperiment experiment, int creature) {
        super(services, "lens-outcome");
        this.controller = controller;
        this.experiment = experiment;
        this.creature = creature;
        widgets = new LensWidgetFactory(services);
        whatIf = experiment.result();
        originalPane = diagram(whatIf.original());
        alternativePane = whatIf.alternative().map(this::diagram).orElseGet(this::noEventPane);
        services.log(PrintableText.escape("lens what if " + experiment.change() + ": " + whatIf.alternativeDescription()
                + "; differs at " + whatIf.firstDifference().orElse(-1)));
    }

    private LensPane diagram(WhatIfResult.TracedEvent version) {
        TraceCursor end = TraceCursor.atStartOf(version.trace().folded()).end();
        SequenceDiagramPane pane = new SequenceDiagramPane(services, end);
        pane.highlight(whatIf.firstDifference().orElse(-1), "First difference");
        return pane;
    }

    private LensPane noEventPane() {
        String others = whatIf.events().stream().map(LensEvent::description).collect(Collectors.joining(". "));
        return new LensPane(services) {
            @Override
            protected void paint() {
                paintNote(others.isEmpty() ? "None of these calls is made." : "In this step instead: " + others + ".");
            }
        };
    }

    @Override
    protected void build(Table root) {
        widgets.coverGame(root);
        boolean wide = theme.fits(45, 0);
        Table heading = new Table().padLeft(theme.gap(4));
        heading.add(theme.label("What if…", wide ? Fonts.Style.HEADING : Fonts.Style.BOLD, Colours.GOLD))
                .padRight(theme.gap(16));
        widgets.addLine(heading, PanePainter.printable(experiment.change()), Fonts.Style.MONO, Colours.CHALK);
        Table sides = widgets.paneGrid(6);
        sides.defaults().uniformX();
        Table before = title("Without the change", whatIf.originalDescription(), Colours.MIST);
        Table after = title("With the change", whatIf.alternativeDescription(), Colours.GOLD);
        if (wide || !showsAlternative) {
            sides.add(side(before, originalPane, 0, experiment.details().after()));
        }
        if (wide || showsAlternative) {
            sides.add(side(after, alternativePane, 1, whatIf.worldAfter()));
        }
        Table footer = footer(wide);
        root.add(heading).growX().row();
        root.add(sides).grow().row();
        root.add(footer).growX();
        LensWidgetFactory.layOutWrappedText(root, before, after, footer);
    }

    /** Adds the world after the step under the calls, if it fits. */
    private Table side(Table title, LensPane calls, int rendererIndex, Snapshot after) {
        Table frame = widgets.framed(title, calls);
        if (theme.fits(0, 36)) {
            LensWorldPicturePane world =
                    new LensWorldPicturePane(services, controller.worldRenderer(rendererIndex), picked -> {});
            world.show(after, experiment.event());
            frame.row();
            frame.add(world).growX().height(theme.gap(170));
        }
        return frame;
    }

    private Table title(String side, String words, Color colour) {
        Table bar = widgets.titleBar();
        bar.add(theme.label(side, Fonts.Style.SMALL, colour)).left().row();
        Fonts.Style style = theme.fits(0, 24) ? Fonts.Style.BOLD : Fonts.Style.SMALL;
        bar.add(theme.paragraph(PanePainter.printable(words), style, Colours.CHALK))
                .growX();
        return bar;
    }

    private Table footer(boolean wide) {
        List<FocusableWidget> buttons = new ArrayList<>();
        if (!wide) {
            buttons.add(button("Other side", () -> {
                showsAlternative = !showsAlternative;
                rebuild();
            }));
        }
        buttons.add(button(wide ? "Undo the change" : "Undo", this::goBack));
        buttons.add(button(wide ? "Change more" : "More", () -> {
            services.screens().close();
            services.screens().open(new LensCreatureWhatIfScreen(services, controller, experiment, creature));
        }));

        String playOn = wide ? "Continue from here" : "Continue";
        controller.whatIfHandler().ifPresent(handler -> buttons.add(button(playOn, () -> playOn(handler))));
        focus.addRow(buttons);
        Table row = new Table();
        buttons.forEach(button -> row.add(button).growX().space(theme.gap(6)));
        Table footer = new Table();
        footer.defaults().growX().space(theme.gap(6));
        footnote()
                .ifPresent(words -> footer.add(widgets.centredParagraph(words, Fonts.Style.SMALL, Colours.GOLD))
                        .row());
        footer.add(row).row();
        if (wide) {
            footer.add(new KeyHintBar(services)
                    .with("Scroll", InputAction.MENU_UP, InputAction.MENU_DOWN)
                    .with("Choose", InputAction.MENU_ACCEPT)
                    .with("Roles", InputAction.LENS_ROLES)
                    .with("Undo", InputAction.MENU_BACK));
        }
        return footer;
    }

    private void explainRoles() {
        RoleListDialog.open(
                services,
                Stream.concat(Stream.of(whatIf.original()), whatIf.alternative().stream())
                        .flatMap(version -> version.trace().folded().participants().stream())
                        .toList());
    }

    private FocusableWidget button(String text, Runnable action) {
        FocusableWidget button = new FocusableWidget(theme, text).onAccept(action);
        button.add(theme.label(text, theme.fits(32, 0) ? Fonts.Style.BOLD : Fonts.Style.SMALL, Colours.CHALK));
        return button;
    }

    /** Says that a trace was cut, or that the two traces are equal. */
    private Optional<String> footnote() {
        Optional<String> cut = whatIf.alternative()
                .flatMap(version -> version.trace().cutReason())
                .or(whatIf.original().trace()::cutReason);
        if (cut.isEmpty() && whatIf.firstDifference().isEmpty()) {
            return Optional.of("Every call is the same: this event does not depend on the change.");
        }
        return cut;
    }

    /** Closes this screen and the lens under it. */
    private void playOn(LensController.WhatIfHandler handler) {
        services.screens().close();
        services.screens().close();
        handler.continueFrom(whatIf, experiment.change());
    }

    /** The diagrams scroll as they do in the lens, unless the menu has another use for the input. */
    @Override
    protected boolean onPress(KeyOrButton input) {
        InputAction action = services.bindings().actionOf(InputContext.LENS, input);
        boolean scrolls = action == InputAction.LENS_SCROLL_UP || action == InputAction.LENS_SCROLL_DOWN;
        if ((scrolls || action == InputAction.LENS_ROLES)
                && services.bindings().actionOf(InputContext.MENU, input) == InputAction.NONE) {
            onAction(action);
        }
        return false;
    }

    @Override
    protected void onAction(InputAction action) {
        switch (action) {
            case MENU_UP, LENS_SCROLL_UP ->
                List.of(originalPane, alternativePane).forEach(pane -> pane.scroll(-1));
            case MENU_DOWN, LENS_SCROLL_DOWN ->
                List.of(originalPane, alternativePane).forEach(pane -> pane.scroll(1));
            case LENS_ROLES -> explainRoles();
            default -> super.onAction(action);
        }
    }
}
