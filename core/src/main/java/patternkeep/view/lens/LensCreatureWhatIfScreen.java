package patternkeep.view.lens;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import patternkeep.input.InputAction;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.physics.Body;
import patternkeep.rules.world.World;
import patternkeep.script.runtime.ConsoleDefaultCreatureNames;
import patternkeep.view.art.Colours;
import patternkeep.view.console.WhatIfConsole;
import patternkeep.view.lens.model.LensWhatIfOption;
import patternkeep.view.lens.model.WhatIfExperiment;
import patternkeep.view.lens.panes.LensWidgetFactory;
import patternkeep.view.lens.panes.LensWorldPicturePane;
import patternkeep.view.lens.panes.PanePainter;
import patternkeep.view.ui.FocusableWidget;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.KeyHintBar;
import patternkeep.view.ui.Screen;

/** Lists one creature's pattern objects just before an event. Changing one runs the event again as a what-if. */
final class LensCreatureWhatIfScreen extends Screen {

    private final LensController controller;
    private final WhatIfExperiment experiment;
    private final LensWidgetFactory widgets;
    private final Snapshot snapshot;
    private final LensWorldPicturePane view;
    private final List<Integer> creatureIds;
    private int chosen;

    LensCreatureWhatIfScreen(GameServices services, LensController controller, WhatIfExperiment experiment, int first) {
        super(services, "lens-creature");
        this.controller = controller;
        this.experiment = experiment;
        widgets = new LensWidgetFactory(services);
        snapshot = world().save();
        view = new LensWorldPicturePane(services, controller.worldRenderer(0), this::choose);
        Body centre = world().roster().get(first).body();
        Stream<Integer> nearby = world().roster().all().stream()
                .filter(other -> other.kind() == CreatureKind.PLAYER
                        || (other.alive() && other.body().isNear(centre.x(), centre.y(), LensController.NEARBY_TILES)))
                .map(Creature::id);
        creatureIds = Stream.of(Stream.of(first), experiment.event().creatures().stream(), nearby)
                .flatMap(ids -> ids)
                .distinct()
                .toList();
        choose(first);
    }

    private World world() {
        return experiment.copy().world();
    }

    private void choose(int creature) {
        chosen = creature;
        view.show(snapshot, experiment.event().creatures(), chosen);
        services.log("lens creature " + chosenName());
        scrollToTop();
        rebuild();
    }

    /** As the console names it. */
    private String chosenName() {
        return ConsoleDefaultCreatureNames.of(world(), world().roster().get(chosen));
    }

    private void chooseNext(int step) {
        focus.prefer("creature");
        choose(creatureIds.get(Math.floorMod(creatureIds.indexOf(chosen) + step, creatureIds.size())));
    }

    @Override
    protected void build(Table root) {
        widgets.coverGame(root);
        boolean wide = theme.fits(62, 0);
        Table list = new Table();
        list.defaults().growX().space(theme.gap(6));
        list.add(chooser()).row();
        WhatIfCreatureOptionsTable options = new WhatIfCreatureOptionsTable(widgets, focus, this::apply);
        list.add(createScrollPane(options.build(world(), chosen))).grow().row();
        // A narrower window shows no role names.
        if (theme.fits(40, 0)) {
            list.add(roleExplanation(options)).height(theme.em(2.2f));
        }
        Table body = widgets.paneGrid(10);
        if (wide) {
            Table title = widgets.titleBar();
            widgets.addLine(title, "Before the event. Click a creature.", Fonts.Style.SMALL, Colours.CHALK);
            body.add(widgets.framed(title, view)).expand(false, true).width(theme.clampedWidth(999) * 0.38f);
        }
        body.add(list);
        Table heading = heading();
        root.add(heading).growX().row();
        root.add(body).grow().row();
        root.add(footer(wide)).growX();
        LensWidgetFactory.layOutWrappedText(root, heading, list);
    }

    private Label roleExplanation(WhatIfCreatureOptionsTable options) {
        Label text = theme.liveLabel(
                () -> options.explainRole(services.router().pointer(new Vector2())), Fonts.Style.SMALL, Colours.CHALK);
        text.setWrap(true);
        return text;
    }

    private Table heading() {
        Table heading = new Table().padLeft(theme.gap(4));
        boolean hasRoom = theme.fits(40, 24);
        heading.add(theme.label("What if…", hasRoom ? Fonts.Style.HEADING : Fonts.Style.BOLD, Colours.GOLD))
                .padRight(theme.gap(16));
        String words = PanePainter.printable(experiment.event().description());
        String change =
                experiment.change().isEmpty() ? "" : " Your changes: " + PanePainter.printable(experiment.change());
        String advice = hasRoom ? "Change one thing, and “" + words + "” runs again." + change : "Change one thing.";
        heading.add(theme.paragraph(advice, Fonts.Style.SMALL, Colours.MIST)).growX();
        return heading;
    }

    private FocusableWidget chooser() {
        String name = LensWorldPicturePane.nameOf(world().roster().get(chosen));
        FocusableWidget chooser = new FocusableWidget(theme, "creature")
                .onAdjust(this::chooseNext)
                .onAccept(() -> chooseNext(1));
        chooser.withHelp("Left and right choose another creature.");
        widgets.addLine(chooser, name, Fonts.Style.BOLD, Colours.CHALK);
        chooser.add(theme.label(chosenName(), Fonts.Style.MONO, Colours.MIST)).padRight(theme.gap(16));
        String place = creatureIds.contains(chosen)
                ? (creatureIds.indexOf(chosen) + 1) + " of " + creatureIds.size()
                : "others";
        chooser.add(theme.label("‹  " + place + "  ›", Fonts.Style.BOLD, Colours.GOLD));
        return focus.add(chooser);
    }

    private Table footer(boolean wide) {
        Table footer = new Table();
        footer.defaults().space(theme.gap(6));
        if (wide) {
            KeyHintBar hints = new KeyHintBar(services)
                    .with("Choose", InputAction.MENU_ACCEPT)
                    .with("Back", InputAction.MENU_BACK);
            footer.add(hints.wrap(false)).padRight(theme.gap(12));
        }
        Supplier<String> help =
                () -> wide ? focus.current().map(FocusableWidget::help).orElse("") : "";
        LensWidgetFactory.addLine(footer, theme.liveLabel(help, Fonts.Style.SMALL, Colours.MIST));
        List<FocusableWidget> buttons = List.of(
                FocusableWidget.button(theme, "Type a statement…", this::openConsole)
                        .withHelp("Any statement of the console can be a what-if."),
                FocusableWidget.button(theme, "Back", this::goBack));
        buttons.forEach(footer::add);
        focus.addRow(buttons);
        return footer;
    }

    private void openConsole() {

        new WhatIfConsole(services, experiment.copy(), statement -> {
                    experiment.addStatement(statement);
                    showResult();
                })
                .open("What if… Change a copy of the world, as in 'shield " + chosenName()
                        + " 50'. 'list' shows the creatures.");
    }

    private void apply(LensWhatIfOption change) {
        experiment.run(change.statement());
        showResult();
    }

    private void showResult() {
        services.screens().close();
        services.screens().open(new WhatIfComparisonScreen(services, controller, experiment, chosen));
    }

    @Override
    protected void onAction(InputAction action) {
        switch (action) {
            case MENU_PREVIOUS_TAB -> chooseNext(-1);
            case MENU_NEXT_TAB -> chooseNext(1);
            default -> super.onAction(action);
        }
    }
}
